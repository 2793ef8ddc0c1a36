#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&POLYXFORM_FILTER, argc, argv);
}
