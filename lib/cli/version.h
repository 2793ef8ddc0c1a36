#ifndef CLI_VERSION_H
#define CLI_VERSION_H

/* The Makefile reads this line too. */
#define DATUMPIPE_VERSION "1.3.0"

#endif
