#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&GEO2ECEF_FILTER, argc, argv);
}
