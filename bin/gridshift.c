#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&GRIDSHIFT_FILTER, argc, argv);
}
