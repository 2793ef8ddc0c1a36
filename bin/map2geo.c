#include "filter/filter.h"
#include "step/operations.h"

int main(int argc, char **argv)
{
    return filter_main(&MAP2GEO_OPERATION, argc, argv);
}
