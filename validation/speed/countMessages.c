/* Preloaded into a run on two ranks, it counts what rank 1 sends, and prints
 * the totals at the end. OpenFOAM reduces with a collective or with a blocking
 * send towards the master, and exchanges halos with non-blocking sends. */

#include <mpi.h>
#include <stdio.h>

static long reductions;
static long exchanges;

#define COUNT(counter, name, parameters, arguments)                            \
    int name parameters                                                        \
    {                                                                          \
        ++counter;                                                             \
        return P##name arguments;                                              \
    }

COUNT(
    reductions,
    MPI_Allreduce,
    (const void* in, void* out, int n, MPI_Datatype t, MPI_Op op, MPI_Comm c),
    (in, out, n, t, op, c))

COUNT(
    reductions,
    MPI_Alltoall,
    (const void* in,
     int n,
     MPI_Datatype t,
     void* out,
     int m,
     MPI_Datatype u,
     MPI_Comm c),
    (in, n, t, out, m, u, c))

COUNT(
    reductions,
    MPI_Send,
    (const void* in, int n, MPI_Datatype t, int to, int tag, MPI_Comm c),
    (in, n, t, to, tag, c))

COUNT(
    exchanges,
    MPI_Bsend,
    (const void* in, int n, MPI_Datatype t, int to, int tag, MPI_Comm c),
    (in, n, t, to, tag, c))

COUNT(
    exchanges,
    MPI_Isend,
    (const void* in,
     int n,
     MPI_Datatype t,
     int to,
     int tag,
     MPI_Comm c,
     MPI_Request* request),
    (in, n, t, to, tag, c, request))

int MPI_Finalize(void)
{
    int rank = 0;
    PMPI_Comm_rank(MPI_COMM_WORLD, &rank);
    if (rank == 1)
    {
        printf("reductions %ld exchanges %ld\n", reductions, exchanges);
        (void)fflush(stdout);
    }
    return PMPI_Finalize();
}
