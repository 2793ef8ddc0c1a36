#include "filter/filter.h"
#include "step/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&MAPSCALE_FILTER, argc, argv);
}
