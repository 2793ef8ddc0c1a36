#include "filter/filter.h"
#include "step/operations.h"

int main(int argc, char **argv)
{
    return filter_main(&GEO2TM_OPERATION, argc, argv);
}
