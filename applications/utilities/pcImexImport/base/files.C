#include "files.H"

#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

namespace caseImport
{
namespace
{

[[noreturn]] void failWithErrno(const string& path, const string& action)
{
    fail(path, "it cannot be " + action + ": " + std::strerror(errno));
}

string readAll(const int descriptor)
{
    string content;
    char block[65536];
    for (ssize_t size; (size = read(descriptor, block, sizeof block)) > 0;)
    {
        content.append(block, size);
    }
    close(descriptor);
    return content;
}

void copyBelow(const string& from, const string& to, words above)
{
    if (isFile(from))
    {
        const bool packed = endsWith(from, ".gz");
        if (!packed || !isFile(from.substr(0, from.size() - 3)))
        {
            const bool renamed = packed && endsWith(to, ".gz");
            writeFile(to.substr(0, to.size() - 3 * renamed), readFile(from));
        }
    }
    // A link may lead to a folder above itself.
    else if (isFolder(from) && !among(resolved(from), above))
    {
        above.push_back(resolved(from));
        makeFolder(to);
        for (const string& name : namesIn(from))
        {
            copyBelow(from + "/" + name, to + "/" + name, above);
        }
    }
}

} // namespace

bool isFile(const string& path)
{
    struct stat status;
    return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

bool isFolder(const string& path)
{
    struct stat status;
    return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

string storedAs(const string& path)
{
    for (const char* suffix : {"", ".gz", ".orig", ".orig.gz", ".org"})
    {
        struct stat status;
        if (isFile(path + suffix))
        {
            return path + suffix;
        }
        if (!isFolder(path + suffix)
            && lstat((path + suffix).c_str(), &status) == 0)
        {
            fail(path + suffix, "it is a link that leads to no file");
        }
    }
    return "";
}

words namesIn(const string& folder)
{
    words names;
    dirent** found = nullptr;
    const int count = scandir(folder.c_str(), &found, nullptr, alphasort);
    if (count < 0 && isFolder(folder))
    {
        failWithErrno(folder, "read");
    }
    for (int i = 0; i < count; ++i)
    {
        if (!oneOf(found[i]->d_name, ". .."))
        {
            names.push_back(found[i]->d_name);
        }
        std::free(found[i]);
    }
    std::free(found);
    return names;
}

string plainName(string name)
{
    for (const string suffix : {".gz", ".orig", ".org"})
    {
        name.resize(name.size() - (endsWith(name, suffix) ? suffix.size() : 0));
    }
    return name;
}

string parentOf(const string& path)
{
    const size_t slash = path.rfind('/');
    return slash == string::npos ? "." : path.substr(0, slash ? slash : 1);
}

string lastPart(const string& path)
{
    return path.substr(path.rfind('/') + 1);
}

string resolved(const string& path)
{
    char real[PATH_MAX];
    if (realpath(path.c_str(), real))
    {
        return real;
    }
    if (parentOf(path) == path)
    {
        failWithErrno(path, "found");
    }
    const string parent = resolved(parentOf(path));
    const string name = lastPart(path);
    if (name.empty() || name == "." || name == "..")
    {
        return name == ".." ? parentOf(parent) : parent;
    }
    const string whole = (parent == "/" ? "" : parent) + "/" + name;
    return realpath(whole.c_str(), real) ? real : whole;
}

string readFile(const string& path)
{
    const int descriptor = open(path.c_str(), O_RDONLY);
    if (descriptor < 0)
    {
        failWithErrno(path, "read");
    }
    string content = readAll(descriptor);
    if (startsWith(content, "\x1F\x8B"))
    {
        const outcome unpacked =
            run({"gzip", "-dc", resolved(path)}, "/", true);
        if (!unpacked.succeeded)
        {
            fail(path, "gzip cannot unpack it. Is it cut short?");
        }
        content = unpacked.output;
    }
    return content.erase(0, startsWith(content, "\xEF\xBB\xBF") ? 3 : 0);
}

void writeFile(const string& path, const string& content)
{
    makeFolder(parentOf(path));
    std::FILE* file = std::fopen(path.c_str(), "wb");
    if (!file
        || std::fwrite(content.data(), 1, content.size(), file) < content.size()
        || std::fclose(file) != 0)
    {
        failWithErrno(path, "written");
    }
}

void makeFolder(const string& path)
{
    if (!isFolder(path))
    {
        makeFolder(parentOf(path));
        if (mkdir(path.c_str(), 0777) != 0 && !isFolder(path))
        {
            failWithErrno(path, "made");
        }
    }
}

void move(const string& from, const string& to)
{
    makeFolder(parentOf(to));
    if (std::rename(from.c_str(), to.c_str()) != 0)
    {
        failWithErrno(to, "written");
    }
}

void copy(const string& from, const string& to)
{
    copyBelow(from, to, {});
}

void removeAll(const string& path)
{
    if (unlink(path.c_str()) != 0 && isFolder(path))
    {
        struct stat status;
        if (lstat(path.c_str(), &status) == 0 && !S_ISLNK(status.st_mode))
        {
            for (const string& name : namesIn(path))
            {
                removeAll(path + "/" + name);
            }
            rmdir(path.c_str());
        }
    }
}

string findProgram(const string& name)
{
    const char* path = std::getenv("PATH");
    const string own = parentOf(resolved("/proc/self/exe"));
    for (const string& folder : split(own + ":" + (path ? path : ""), ':'))
    {
        const string program = folder + "/" + name;
        if (isFile(program) && access(program.c_str(), X_OK) == 0)
        {
            return program[0] == '/' ? program : resolved(folder) + "/" + name;
        }
    }
    return "";
}

string outcome::cause() const
{
    const size_t error = output.rfind("FOAM FATAL");
    const words lines = split(output.substr(error + 1 ? error : 0), '\n');
    const size_t most = 14;
    size_t i = error + 1 ? 1 : lines.size() > most ? lines.size() - most : 0;
    string text;
    for (const size_t end = i + most; i < lines.size() && i < end; ++i)
    {
        if (error + 1 && matches(lines[i], " *(From |FOAM exiting|#0).*"))
        {
            break;
        }
        text += "\n    " + lines[i].substr(0, 400);
    }
    return text;
}

outcome run(const words& command, const string& folder, const bool onlyOutput)
{
    const string program = findProgram(command[0]);
    if (program.empty())
    {
        fail(
            command[0],
            "the import needs this program, which is not on the path");
    }
    std::vector<char*> arguments;
    for (const string& argument : command)
    {
        arguments.push_back(const_cast<char*>(argument.c_str()));
    }
    arguments.push_back(nullptr);

    int ends[2];
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0)
    {
        failWithErrno(program, "started");
    }
    if (child == 0)
    {
        const int nothing = open("/dev/null", O_RDWR);
        dup2(nothing, STDIN_FILENO);
        dup2(ends[1], STDOUT_FILENO);
        dup2(onlyOutput ? nothing : ends[1], STDERR_FILENO);
        close(ends[0]);
        setenv("PWD", folder.c_str(), 1);
        if (chdir(folder.c_str()) == 0)
        {
            execv(program.c_str(), arguments.data());
        }
        _exit(127);
    }
    close(ends[1]);
    const string output = readAll(ends[0]);
    int status = 1;
    waitpid(child, &status, 0);
    return {status == 0, output};
}

} // namespace caseImport
