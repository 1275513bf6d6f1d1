// The cells of zones, sets and shapes.

#include "files.H"
#include "host.H"
#include "meshing.H"

namespace caseImport
{
namespace
{

const char* const simpleShapes =
    "(box|sphere|cylinder|cylinderAnnulus|annulus)(To(Cell|Face))?";

point pointOf(const node& shape, const string& names)
{
    const node* entry = shape.findAny(names);
    return pointAt((entry ? *entry : shape[split(names)[0]]).vector());
}

bool inBox(const node& shape, const point& p)
{
    const node* given = shape.findAny("box boxes");
    numbers corners = (given ? *given : shape["min"]).allNumbers();
    if (!given)
    {
        const point high = shape.has("span")
                               ? pointOf(shape, "min") + pointOf(shape, "span")
                               : pointOf(shape, "max");
        corners.insert(corners.end(), {high.x, high.y, high.z});
    }
    if (corners.empty() || corners.size() % 6)
    {
        shape.fail("a box needs two corners");
    }
    for (size_t i = 0; i < corners.size(); i += 6)
    {
        const point a = p - pointAt(corners, i);
        const point b = pointAt(corners, i + 3) - p;
        if (a.x >= 0 && a.y >= 0 && a.z >= 0 && b.x >= 0 && b.y >= 0
            && b.z >= 0)
        {
            return true;
        }
    }
    return false;
}

const cellList* findZone(const job& it, const string& name)
{
    for (const zone& candidate : it.mesh.zones)
    {
        if (candidate.name == name)
        {
            return &candidate.cells;
        }
    }
    return nullptr;
}

void runOn(job& it, const string& utility, const node& dict)
{
    writeDictionary(it.work + "/system/importDict", dict);
    runUtility(it, {utility, "-dict", "system/importDict"});
    it.mesh = hostMesh(it.work);
}

// With `shape`, the set is made first.
void makeZoneOfSet(
    job& it, const string& set, const string& type, const node* shape)
{
    node actions("actions");
    if (shape)
    {
        node action = parsed(
            "name " + set + "; type cellSet; action new; source " + type + ";");
        action.set("sourceInfo", *shape).remove("fieldValues");
        actions.set(" ", action);
    }
    actions.set(
        "  ",
        parsed(
            "name " + set + "; type cellZoneSet; action new; "
            + "source setToCellZone; sourceInfo { set " + set + "; }"));
    node dict;
    dict.set(actions.asList());
    runOn(it, "topoSet", dict);
}

} // namespace

bool holds(const string& type, const node& shape, const point& p)
{
    if (!matches(type, simpleShapes))
    {
        shape.fail("the import cannot select faces by " + type);
    }
    if (startsWith(type, "box"))
    {
        return inBox(shape, p);
    }
    double radius = 0;
    if (startsWith(type, "sphere"))
    {
        radius = (p - pointOf(shape, "centre origin")).length();
    }
    else
    {
        const point from = p - pointOf(shape, "point1 p1");
        const point axis =
            pointOf(shape, "point2 p2") - pointOf(shape, "point1 p1");
        const double along = from.dot(axis) / axis.dot(axis);
        if (along < 0 || along > 1)
        {
            return false;
        }
        radius = (from - axis * along).length();
    }
    return radius >= shape.number("innerRadius", 0)
           && radius <= shape[shape.has("radius") ? "radius" : "outerRadius"]
                            .number();
}

const cellList& zoneOf(job& it, const node& entry)
{
    const string name = entry.word();
    if (!findZone(it, name)
        && !storedAs(it.work + "/constant/polyMesh/sets/" + name).empty())
    {
        makeZoneOfSet(it, name, "", nullptr);
    }
    if (!findZone(it, name))
    {
        entry.fail("the mesh has no cell zone or set '" + name + "'");
    }
    return *findZone(it, name);
}

string makeZone(job& it, const node& shape, string name)
{
    const string type = shape["type"].word();
    node labels;
    if (type == "containsPoints")
    {
        labels.take(shape, "points");
    }
    else
    {
        const cellList cells = cellsIn(it, type, shape);
        labels.set("value", listText(numbers(cells.begin(), cells.end())));
    }
    name =
        name.empty() ? "region" + std::to_string(it.mesh.zones.size()) : name;
    makeZoneOfSet(
        it,
        name,
        labels.has("points") ? "nearestToCell" : "labelToCell",
        &labels);
    return name;
}

cellList cellsIn(job& it, const string& type, const node& shape)
{
    cellList cells;
    if (type == "all" || matches(type, simpleShapes))
    {
        const bool inside = shape.word("select", "inside") != "outside";
        for (size_t c = 0; c < it.mesh.size(); ++c)
        {
            if (type == "all"
                || holds(type, shape, it.mesh.centres[c]) == inside)
            {
                cells.push_back(c);
            }
        }
        return cells;
    }
    node name;
    if (type == "lookup")
    {
        name.where = shape.where;
        return zoneOf(it, name.set("name", shape.word("name", shape.key)));
    }

    // OpenFOAM selects the others, into a zone that the target keeps.
    const string made = "region" + std::to_string(it.mesh.zones.size());
    if (endsWith(type, "ToCell"))
    {
        makeZoneOfSet(it, made, type, &shape);
    }
    else
    {
        node dict;
        dict.set(made, shape).set("zoneType", "cell");
        dict.edit(made)->remove("value values");
        runOn(it, "createZones", dict);
    }
    return zoneOf(it, name.set("name", made));
}

} // namespace caseImport
