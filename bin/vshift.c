#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&VSHIFT_FILTER, argc, argv);
}
