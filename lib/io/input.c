#include "io/input.h"

#include "io/claims.h"
#include "io/failure.h"
#include "io/ledger.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static struct lines shared_lines;

static bool ends_in_line_end(int fd, off_t size)
{
    char last;
    return size > 0 && pread(fd, &last, 1, size - 1) == 1 && is_one_of(last, "\r\n");
}

static struct input open_claimed(const char *path, bool replaceable, struct lines *lines)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    struct input input = {is_stdin ? "stdin" : path, 0, 0, lines, false};
    struct stat file;
    lines_open(lines, is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC));
    if (lines->fd < 0 || fstat(lines->fd, &file) != 0) {
        lines->problem = strerror(errno);
        return input;
    }
    if (S_ISREG(file.st_mode)) {
        claim_input(&file, input.name, replaceable);
        input.size = file.st_size;
        input.is_ended = ends_in_line_end(lines->fd, file.st_size);
    }
    lines->sum = ledger_add_input(is_stdin ? "standard input" : path, lines->fd, &file, !is_stdin);
    return input;
}

struct input input_open(const char *path)
{
    return open_claimed(path, false, &shared_lines);
}

struct input input_open_replaceable(const char *path)
{
    return open_claimed(path, true, &shared_lines);
}

struct input input_open_apart(const char *path, struct lines *lines)
{
    return open_claimed(path, false, lines);
}

void input_message(const struct input *input, const char *format, ...)
{
    char text[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    message("%s:%llu: %s", input->name, input->line_number, text);
}

bool input_close(const struct input *input)
{
    const struct lines *lines = input->lines;
    ledger_finish_input(lines->at_end && !lines->problem);
    if (lines->fd > STDIN_FILENO)
        close(lines->fd);
    if (lines->problem && input->line_number > 0)
        report_failure("%s:%llu: %s", input->name, input->line_number + 1, lines->problem);
    else if (lines->problem)
        report_failure("%s: %s", input->name, lines->problem);
    return !lines->problem;
}
