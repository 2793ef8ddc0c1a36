/* Runs whole tools inside the fuzzer. The build renames each main() and turns exit() into
 * leave_tool(); files live in the current folder. Each target includes this once. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "io/output.h"
#include "text/span.h"

#include <fcntl.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

typedef int tool_main(int argc, char **argv);
tool_main affine2d_main, ecef2geo_main, geo2ecef_main, geo2tm_main, geo2map_main, map2geo_main,
    geochain_main, geoshift_main, helmert_main, molodensky_main, polyxform_main, tm2geo_main,
    vshift_main, epochshift_main, ecef2enu_main, mapscale_main, crs2crs_main, epsgparam_main;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
_Noreturn void leave_tool(int status);

static jmp_buf tool_exit;
static int exit_status;

void leave_tool(int status)
{
    exit_status = status;
    longjmp(tool_exit, 1);
}

static inline void write_file(const char *path, const void *data, size_t size)
{
    const int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    REQUIRE(fd >= 0 && write(fd, data, size) == (ssize_t)size && close(fd) == 0);
}

enum { OUTPUT_BYTES = 1 << 23 };

/* `command` has blanks between its words. Returns the status; `output` gets a C string. */
static inline int run_tool(tool_main *tool, const char *command, char output[OUTPUT_BYTES])
{
    static char words[256], *argv[32];
    static int argc, fd;
    REQUIRE(strlen(command) < sizeof words);
    memcpy(words, command, strlen(command) + 1);
    argc = 1;
    for (char *word = strtok(words, " "); word; word = strtok(NULL, " "))
        argv[argc++] = word;
    fd = open("output", O_RDWR | O_CREAT | O_TRUNC, 0600);
    REQUIRE(fd >= 0 && dup2(fd, STDOUT_FILENO) >= 0);
    /* A new process has written nothing yet. */
    output_choose(NULL);
    if (!setjmp(tool_exit))
        exit_status = tool(argc, argv);
    const ssize_t length = pread(fd, output, OUTPUT_BYTES - 1, 0);
    REQUIRE(length >= 0 && exit_status >= 0 && exit_status <= 2);
    output[length] = '\0';
    for (char *zero = output; (zero += strlen(zero)) < output + length;)
        *zero = '\x01';
    /* A tool that exits early leaves its input open. */
    for (int other = fd; other < fd + 4; other++)
        close(other);
    return exit_status;
}

#endif
