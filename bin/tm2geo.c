#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&TM2GEO_FILTER, argc, argv);
}
