#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&MOLODENSKY_FILTER, argc, argv);
}
