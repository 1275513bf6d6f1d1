#include "boxMesh.H"
#include "gradient.H"
#include "testCase.H"

#include <gtest/gtest.h>

using namespace Foam;
using namespace Foam::pcImex;

namespace
{

// No row is a whole number of fours
std::unique_ptr<fvMesh> oddBox(const bool periodic)
{
    return test::boxMesh(
        labelVector(23, 9, 7), vector(0.1, 0.2, 0.3), periodic);
}

TEST(faceRuns, TheMeshsOrderIsTheDefault)
{
    const auto mesh = oddBox(false);
    const faceMesh grid(*mesh);
    EXPECT_TRUE(grid.straight.runs.empty());
    for (label f = 0; f < grid.nInternal; ++f)
    {
        ASSERT_EQ(grid.owner[f], mesh->faceOwner()[f]);
        ASSERT_EQ(grid.neighbour[f], mesh->faceNeighbour()[f]);
    }
}

TEST(faceRuns, EveryFaceKeepsItsCellsAndItsGeometry)
{
    const auto mesh = oddBox(true);
    const faceMesh plain(*mesh);
    const faceMesh grid(*mesh, faceOrder::inRuns);
    boolList seen(grid.nInternal, false);
    for (label i = 0; i < grid.nInternal; ++i)
    {
        const label f = grid.fromMesh(i);
        ASSERT_FALSE(seen[f]);
        seen[f] = true;
        ASSERT_EQ(grid.owner[f], plain.owner[i]);
        ASSERT_EQ(grid.neighbour[f], plain.neighbour[i]);
        ASSERT_EQ(grid.share[f], plain.share[i]);
        ASSERT_LT(mag(grid.S[f] - plain.S[i]), 1e-14);
        ASSERT_LT(mag(grid.d[f] - plain.d[i]), 1e-14);
    }
}

TEST(faceRuns, ABoxFallsIntoAxialFours)
{
    const auto mesh = oddBox(false);
    const faceMesh grid(*mesh, faceOrder::inRuns);
    label end = 0;
    for (const faceRuns::run& run : grid.straight.runs)
    {
        ASSERT_EQ(run.first, end);
        ASSERT_LT(run.axis, faceRuns::noAxis);
        for (label f = run.first; f < run.end; ++f)
        {
            const labelPair& first = grid.straight.cells[f / 4];
            ASSERT_EQ(grid.owner[f], first.first() + f % 4);
            ASSERT_EQ(grid.neighbour[f], first.second() + f % 4);
            ASSERT_LT(grid.neighbour[f], run.reach);
            ASSERT_GT(grid.S[f][run.axis], 0);
        }
        end = run.end;
    }

    // Rows of 22 faces in x, sheets of 23 by 8 in y, and one block in z
    EXPECT_EQ(end, 20 * 9 * 7 + 23 * 8 * 7 + 23 * 9 * 6 / 4 * 4);
}

void expectGradientsOfThePlainLoop(const faceMesh& grid)
{
    cellArray<scalar> scalars(grid.nSlots);
    cellArray<vector> vectors(grid.nSlots);
    forAll(scalars, c)
    {
        scalars[c] = std::sin(c);
        vectors[c] = vector(std::cos(c), std::sin(2 * c), std::cos(3 * c));
    }
    faceArray<scalar> weight(grid.nFaces);
    forAll(weight, f)
    {
        weight[f] = 2 + std::sin(f);
    }

    cellArray<vector> slope(grid.nSlots), fastSlope(grid.nSlots, vector::one);
    gaussGradient(grid, grid.nShared, scalars, unweighted(), slope);
    gaussGradient(grid, scalars, fastSlope);
    cellArray<tensor> strain(grid.nSlots), fastStrain(grid.nSlots, tensor::one);
    gaussGradient(
        grid, grid.nFaces, vectors, [&](label f) { return weight[f]; }, strain);
    gaussGradient(grid, vectors, weight, fastStrain);
    for (label c = 0; c < grid.nCells; ++c)
    {
        ASSERT_LT(mag(fastSlope[c] - slope[c]), 1e-13 * (1 + mag(slope[c])));
        ASSERT_LT(mag(fastStrain[c] - strain[c]), 1e-13 * (1 + mag(strain[c])));
    }
}

TEST(faceRuns, FastGradientsEqualThePlainLoop)
{
    const auto box = oddBox(true);
    for (const faceOrder order : {faceOrder::asInMesh, faceOrder::inRuns})
    {
        expectGradientsOfThePlainLoop(faceMesh(*box, order));
        expectGradientsOfThePlainLoop(faceMesh(test::mesh(), order));
    }
}

} // namespace
