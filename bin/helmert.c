#include "syntax/filters.h"

int main(int argc, char **argv)
{
    return filter_main(&HELMERT_FILTER, argc, argv);
}
