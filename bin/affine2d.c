#include "filter/filter.h"
#include "step/operations.h"

int main(int argc, char **argv)
{
    return filter_main(&AFFINE2D_OPERATION, argc, argv);
}
