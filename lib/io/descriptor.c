/* For F_SETPIPE_SZ, which is used only where it exists. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include "io/descriptor.h"

#include "io/message.h"
#include "io/path.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

void descriptors_guard(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 &&
            open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) != fd)
            exit(STATUS_TROUBLE);
}

static bool is_same_file(const char *left, const char *right)
{
    struct stat a, b;
    return stat(left, &a) == 0 && stat(right, &b) == 0 && is_same_node(&a, &b);
}

int descriptor_named(const char *path)
{
    char folder[PATH_BYTES];
    const char *const slash = strrchr(path, '/'), *const name = slash ? slash + 1 : path;
    const int standard = span_choice(span_of(name), "stdin|stdout|stderr");
    const size_t digits = strspn(name, "0123456789");
    snprintf(folder, sizeof folder, "%.*s.", (int)(name - path), path);
    if (standard >= 0)
        return is_same_file(folder, "/dev") ? standard : -1;
    if (digits == 0 || digits > 6 || name[digits] ||
        !(is_same_file(folder, "/dev/fd") || is_same_file(folder, "/proc/self/fd")))
        return -1;
    return (int)strtol(name, NULL, 10);
}

bool descriptors_share_file(int left, int right)
{
    struct stat one, other;
    return fstat(left, &one) == 0 && fstat(right, &other) == 0 && is_same_node(&one, &other);
}

/* Some shells make their pipes of sockets. */
bool descriptor_is_pipe(int fd)
{
    struct stat file;
    return fstat(fd, &file) == 0 && (S_ISFIFO(file.st_mode) || S_ISSOCK(file.st_mode));
}

void descriptor_widen_pipe(int fd, int bytes)
{
#ifdef F_SETPIPE_SZ
    fcntl(fd, F_SETPIPE_SZ, bytes);
#else
    (void)fd, (void)bytes;
#endif
}
