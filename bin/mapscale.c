#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&MAPSCALE_FILTER, argc, argv);
}
