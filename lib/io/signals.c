#include "io/signals.h"

#include <signal.h>
#include <stddef.h>
#include <unistd.h>

/* The harmless signals cannot be listed instead: on macOS and the BSDs a POSIX build does not see
 * the names of SIGWINCH, SIGINFO and SIGIO. */
static const int FATAL[] = {
    SIGABRT, SIGALRM,   SIGBUS,  SIGFPE,  SIGHUP,  SIGILL,  SIGINT,    SIGPIPE, SIGPROF, SIGQUIT,
    SIGSEGV, SIGSYS,    SIGTERM, SIGTRAP, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU, SIGXFSZ,
#ifdef SIGPOLL
    SIGPOLL,
#endif
#if defined(__linux__) && defined(SIGSTKFLT)
    SIGPWR,  SIGSTKFLT,
#endif
};

static void (*volatile acts[LAST_ACTS])(void);
static volatile sig_atomic_t caught, is_put_off;

static void set_handler(int number, void (*handler)(int number))
{
    struct sigaction action = {.sa_handler = handler};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void let_through(int number)
{
    sigset_t one;
    sigemptyset(&one);
    sigaddset(&one, number);
    sigprocmask(SIG_UNBLOCK, &one, NULL);
}

static void run_act(enum last_act which)
{
    if (acts[which])
        acts[which]();
}

/* Of the signal that came, whichever one calls this. */
static void die(int unused)
{
    const int number = (int)caught;
    (void)unused;
    set_handler(number, SIG_DFL);
    let_through(number);
    raise(number);
}

static void end(void)
{
    let_through(SIGALRM);
    run_act(TELL_NEXT_STAGE);
    die(0);
}

static void on_signal(int number)
{
    if (caught)
        return;
    caught = number;
    run_act(LEAVE_RECORD);
    run_act(REMOVE_FILES);
    set_handler(SIGALRM, die);
    alarm(1);
    if (!is_put_off)
        end();
}

static void catch_if_default(int number)
{
    struct sigaction before;
    if (sigaction(number, NULL, &before) == 0 && before.sa_handler == SIG_DFL)
        set_handler(number, on_signal);
}

void signals_before_end(enum last_act which, void (*act)(void))
{
    acts[which] = act;
    for (size_t i = 0; i < sizeof FATAL / sizeof *FATAL; i++)
        catch_if_default(FATAL[i]);
#ifdef SIGRTMIN
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_if_default(number);
#endif
}

void signals_put_off(bool waits)
{
    is_put_off = waits;
    if (!waits && caught)
        end();
}

bool signal_waits(void)
{
    return caught != 0;
}
