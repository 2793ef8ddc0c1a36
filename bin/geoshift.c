#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&GEOSHIFT_FILTER, argc, argv);
}
