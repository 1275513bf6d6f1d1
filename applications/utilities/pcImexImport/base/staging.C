#include "staging.H"
#include "files.H"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <sys/wait.h>
#include <unistd.h>

namespace caseImport
{
namespace
{

volatile std::sig_atomic_t worker = 0;

// The whole group, so that a mesher ends too
void endWorker(int)
{
    if (worker > 0)
    {
        kill(-worker, SIGKILL);
    }
}

void checkPlaces(const string& source, const string& target)
{
    if (!isFolder(source))
    {
        fail(source, "SOURCE is not a directory");
    }
    if (startsWith(target + "/", source + "/"))
    {
        fail(
            target,
            "TARGET lies in SOURCE, which is never changed. Choose another "
            "place.");
    }
    if (access(target.c_str(), F_OK) == 0
        && (!isFolder(target) || !namesIn(target).empty()))
    {
        fail(target, "TARGET holds something already. Name a new directory.");
    }
    if (target.find_first_of(" \t\n\"'$") != string::npos)
    {
        fail(
            target,
            "OpenFOAM cannot run in a path with a space, a quote or a $.");
    }
}

int inOwnProcess(const std::function<int()>& work)
{
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT})
    {
        std::signal(signal, endWorker);
    }
    std::fflush(nullptr);
    const pid_t child = fork();
    if (child == 0)
    {
        setpgid(0, 0);
        std::signal(SIGTTOU, SIG_IGN);
        std::signal(SIGPIPE, SIG_IGN);
        const int status = work();
        std::fflush(nullptr);
        _exit(status);
    }
    worker = child;
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
    {
    }
    worker = 0;
    if (child > 0 && WIFSIGNALED(status))
    {
        std::fprintf(
            stderr,
            "Error: the import was ended: %s\n",
            strsignal(WTERMSIG(status)));
    }
    return status == 0 ? 0 : 1;
}

} // namespace

int writeWhole(
    const string& source,
    const string& target,
    const std::function<int(const string&)>& write)
{
    checkPlaces(source, target);

    words made;
    for (string path = target; !isFolder(path); path = parentOf(path))
    {
        made.push_back(path);
    }

    // Inside the target, which may be a mount point or the only place that the
    // user can write to
    const string stage = target + "/.unfinished";
    makeFolder(stage);
    const int status = inOwnProcess([&] { return write(stage); });
    if (status == 0)
    {
        for (const string& name : namesIn(stage))
        {
            move(stage + "/" + name, target + "/" + name);
        }
        made.clear();
    }
    removeAll(stage);
    for (const string& path : made)
    {
        rmdir(path.c_str());
    }
    return status;
}

} // namespace caseImport
