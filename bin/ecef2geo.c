#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&ECEF2GEO_FILTER, argc, argv);
}
