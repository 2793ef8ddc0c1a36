#include "filter/filter.h"
#include "step/operations.h"

int main(int argc, char **argv)
{
    return filter_main(&GEO2MAP_OPERATION, argc, argv);
}
