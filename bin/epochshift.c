#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&EPOCHSHIFT_FILTER, argc, argv);
}
