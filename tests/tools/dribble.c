/* usage: dribble BYTES COMMAND [ARGUMENT ...]
 *
 * Runs a command, and hands it standard input in reads of at most BYTES bytes. A packet socket
 * keeps the pieces apart, however fast they are sent. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    char buffer[4096];
    int ends[2];
    const size_t most = argc > 2 ? strtoul(argv[1], NULL, 10) : 0;
    if (most < 1 || most > sizeof buffer ||
        (socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends) != 0 && pipe(ends) != 0))
        return 125;
    if (fork() == 0) {
        close(ends[0]);
        close(STDOUT_FILENO);
        for (ssize_t count; (count = read(STDIN_FILENO, buffer, most)) > 0;)
            if (write(ends[1], buffer, (size_t)count) != count)
                break;
        return 0;
    }
    close(ends[1]);
    dup2(ends[0], STDIN_FILENO);
    execvp(argv[2], argv + 2);
    perror(argv[2]);
    return 127;
}
