/* The descriptors that the process was started with. */
#ifndef IO_DESCRIPTOR_H
#define IO_DESCRIPTOR_H

#include <stdbool.h>
#include <sys/stat.h>

static inline bool is_same_node(const struct stat *left, const struct stat *right)
{
    return left->st_dev == right->st_dev && left->st_ino == right->st_ino;
}

/* Fills a closed 0, 1 or 2 with one that fails when it is used, so that no file takes its place. */
void descriptors_guard(void);

/* The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, or -1. */
int descriptor_named(const char *path);

/* Whether what is written to either ends up in the same place, such as one terminal. */
bool descriptors_share_file(int left, int right);

bool descriptor_is_pipe(int fd);

/* Linux allows a user's pipes 1 MiB each and 64 MiB in all. Half of the first is kept back, so that
 * a full pipe can still take a tool's last lines. */
enum { WIDE_PIPE = 1 << 19, WIDEST_PIPE = 1 << 20 };

/* Asks for a buffer of that size, if `fd` is a pipe and the system allows it. */
void descriptor_widen_pipe(int fd, int bytes);

#endif
