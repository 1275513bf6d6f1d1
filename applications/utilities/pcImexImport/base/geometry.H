// What the import needs to know of a mesh.

#ifndef pcImex_import_geometry_H
#define pcImex_import_geometry_H

#include "text.H"

#include <cmath>

namespace caseImport
{

struct point
{
    double x;
    double y;
    double z;

    point operator+(const point& b) const
    {
        return {x + b.x, y + b.y, z + b.z};
    }
    point operator-(const point& b) const { return *this + b * -1; }
    point operator*(double s) const { return {x * s, y * s, z * s}; }
    double dot(const point& b) const { return x * b.x + y * b.y + z * b.z; }
    double length() const { return std::sqrt(dot(*this)); }
};

inline point pointAt(const numbers& values, const size_t first = 0)
{
    return {values[first], values[first + 1], values[first + 2]};
}

using cellList = std::vector<size_t>;

struct patch
{
    string name;
    string type;
    words groups;

    // Of each face
    cellList cells;
    std::vector<point> centres;
    std::vector<point> areas;

    // Whether its type fixes its conditions
    bool isConstraint() const
    {
        return matches(
            type, "empty|wedge|symmetry.*|cyclic.*|nonConformal.*|internal");
    }

    point centre() const
    {
        point sum{0, 0, 0};
        double area = 1e-300;
        for (size_t f = 0; f < cells.size(); ++f)
        {
            sum = sum + centres[f] * areas[f].length();
            area += areas[f].length();
        }
        return sum * (1 / area);
    }
};

struct zone
{
    string name;
    cellList cells;
};

struct geometry
{
    std::vector<point> centres;
    numbers volumes;
    std::vector<patch> patches;
    std::vector<zone> zones;

    size_t size() const { return volumes.size(); }
};

} // namespace caseImport

#endif
