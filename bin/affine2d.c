#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&AFFINE2D_FILTER, argc, argv);
}
