#include "fields.H"
#include "files.H"
#include "meshing.H"
#include "reader.H"
#include "spelling.H"

namespace caseImport
{
namespace
{

string pathOf(const job& it, const string& name)
{
    for (const string& folder : it.fieldFolders)
    {
        if (!storedAs(folder + "/" + name).empty())
        {
            return storedAs(folder + "/" + name);
        }
    }
    return "";
}

fieldValues spread(const fieldValues& values, const size_t size)
{
    fieldValues each{values.width, false, numbers(size * values.width)};
    for (size_t i = 0; i < each.data.size(); ++i)
    {
        each.data[i] = values.at(i / each.width, i % each.width);
    }
    return each;
}

void assign(fieldValues& values, const cellList& places, const node& value)
{
    const fieldValues given = value.values();
    if (given.width != values.width || !given.uniform)
    {
        value.fail("it is not one value of the field's kind");
    }
    for (const size_t place : places)
    {
        for (size_t i = 0; i < values.width; ++i)
        {
            values.data[place * values.width + i] = given.data[i];
        }
    }
}

fieldValues zonalValues(job& it, const node& internal)
{
    if (internal["type"].word() != "zonal")
    {
        internal.fail(
            "the import cannot work out the type " + internal["type"].word()
            + ". Let the source's solver write a time, and start from that.");
    }
    fieldValues values =
        spread(internal["defaultValue"].values(), it.mesh.size());
    for (const node& zone : internal["zones"].entries)
    {
        assign(
            values,
            cellsIn(it, zone.word("type", "lookup"), zone),
            zone["value"]);
    }
    return values;
}

// By name, then by group, then by pattern, as OpenFOAM does
node conditionOn(const patch& where, const node& conditions)
{
    const node* found = conditions.findLiteral(where.name);
    for (size_t i = conditions.entries.size(); !found && i-- > 0;)
    {
        const node& entry = conditions.entries[i];
        found = among(entry.key, where.groups) ? &entry : nullptr;
    }
    if (where.isConstraint()
        && !(
            found && matches(found->word("type", ""), ".*(Jump|fan|Baffle).*")))
    {
        return parsed("type " + where.type + ";");
    }
    found = found ? found : conditions.find(where.name);
    if (!found || !found->has("type"))
    {
        conditions.fail(
            "the patch " + where.name + " has no condition with a type");
    }
    node condition = *found;
    if (condition.has("value") && contains(condition["value"].text(), "zonal"))
    {
        condition.remove("value");
    }
    return condition;
}

void checkSize(const node& entry, const size_t size, const string& things)
{
    const auto& list = entry.list;
    if (list && !list->uniform && list->data.size() != size * list->width)
    {
        entry.fail(
            "it has " + std::to_string(list->data.size() / list->width)
            + " values for " + std::to_string(size) + " " + things
            + ". Was it made for another mesh?");
    }
}

// The value that a list of setFields, or its dictionary, has for a field
node valueFor(const string& name, const node* given)
{
    if (given && given->isDict)
    {
        return given->has(name) ? (*given)[name] : node();
    }
    node value;
    for (size_t i = 1; given && i + 1 < given->tokens.size(); ++i)
    {
        const words& tokens = given->tokens;
        if (tokens[i] == name && endsWith(tokens[i - 1], "FieldValue"))
        {
            const size_t length =
                tokens[i + 1] == "(" && i + 5 < tokens.size() ? 5 : 1;
            value.isDict = false;
            value.where = given->where + "/" + name;
            value.tokens.assign(&tokens[i + 1], &tokens[i + 1] + length);
        }
    }
    return value;
}

void setFaces(job& it, node& field, const node& region, const node& value)
{
    for (const patch& where : it.mesh.patches)
    {
        cellList faces;
        for (size_t f = 0; f < where.cells.size() && !where.isConstraint(); ++f)
        {
            faces.resize(
                faces.size() + holds(region.key, region, where.centres[f]), f);
        }
        node& condition = field.open("boundaryField").open(where.name);
        if (!faces.empty() && condition.has("value"))
        {
            fieldValues values =
                spread(condition["value"].values(), where.cells.size());
            assign(values, faces, value);
            condition.set("value", values);
        }
    }
}

void applySetFields(job& it, const string& name, node& field)
{
    const node dict = it.read("system/setFieldsDict");
    const bool zonal =
        dict.has("zones") && (it.fromFoundation || !dict.has("regions"));
    const node usual = valueFor(
        name, dict.find(zonal ? "defaultValues" : "defaultFieldValues"));
    bool changed = !usual.empty();
    const node& start = changed ? usual : field["internalField"];
    fieldValues values = spread(start.values(), it.mesh.size());

    const node* regions = dict.find(zonal ? "zones" : "regions");
    for (const node& region : (regions ? regions->asDict() : node()).entries)
    {
        const node value = valueFor(name, region.findAny("values fieldValues"));
        const string type = zonal ? region.word("type", "lookup") : region.key;
        if (!value.empty()
            && (endsWith(type, "ToFace")
                || region.word("zoneType", "") == "face"))
        {
            node shape = region;
            shape.key = type;
            setFaces(it, field, shape, value);
        }
        else if (!value.empty())
        {
            assign(values, cellsIn(it, type, region), value);
        }
        changed = changed || !value.empty();
    }
    if (changed)
    {
        field.set("internalField", values);
        it.notes.carried("The initial values of setFieldsDict.");
    }
}

void addLevel(node& dict, const string& key, const fieldValues& level)
{
    fieldValues values = dict[key].values();
    for (size_t i = 0; i < values.data.size(); ++i)
    {
        values.data[i] += level.data[i % level.width];
    }
    dict.set(key, values);
}

node readField(job& it, const string& name)
{
    const string path = pathOf(it, name);
    if (path.empty())
    {
        fail(it.source + "/" + it.time + "/" + name, "the file is missing");
    }
    const string folder = lastPart(parentOf(path));
    if (it.developed && folder != it.time)
    {
        it.notes.approximated(
            name + " is taken from " + folder + ", since time " + it.time
            + " has none.");
    }
    const node given = readDictionary(path, it.source);
    node field;
    field.where = given.where;
    field.take(given, "dimensions");
    const node& internal = given["internalField"];
    checkSize(internal, it.mesh.size(), "cells");
    field.set(
        "internalField",
        internal.isDict ? zonalValues(it, internal) : internal.values());

    node conditions("boundaryField");
    for (const patch& where : it.mesh.patches)
    {
        node& condition = conditions.set(
            where.name, conditionOn(where, given["boundaryField"]));
        for (const node& entry : condition.entries)
        {
            checkSize(entry, where.cells.size(), "faces");
        }
        if (given.has("referenceLevel") && condition.has("value"))
        {
            addLevel(condition, "value", given["referenceLevel"].values());
        }
    }
    field.set(conditions);
    field.take(given, "sources");
    if (given.has("referenceLevel"))
    {
        addLevel(field, "internalField", given["referenceLevel"].values());
    }
    // Values that differ show that setFields has run.
    if (it.setsFields && !internal.list)
    {
        applySetFields(it, name, field);
    }
    return field;
}

} // namespace

bool hasField(const job& it, const string& name)
{
    return it.fields.count(name) || !pathOf(it, name).empty();
}

node& fieldOf(job& it, const string& name)
{
    if (!it.fields.count(name))
    {
        const node field = readField(it, name);
        it.fields[name] = field;
    }
    return it.fields[name];
}

fieldValues cellValues(job& it, const string& name)
{
    return fieldOf(it, name)["internalField"].values();
}

fieldValues fractionOf(job& it, const phase& one)
{
    if (one.hasAlpha)
    {
        return cellValues(it, "alpha." + one.name);
    }
    fieldValues rest{1, false, numbers(it.mesh.size(), 1)};
    for (const phase& other : it.phases)
    {
        const fieldValues alpha =
            other.hasAlpha ? fractionOf(it, other) : fieldValues{1, true, {0}};
        for (size_t c = 0; c < it.mesh.size(); ++c)
        {
            rest.data[c] -= alpha.at(c);
        }
    }
    return rest;
}

fieldValues beside(const fieldValues& cells, const patch& where)
{
    fieldValues faces{cells.width, false, {}};
    for (const size_t c : where.cells)
    {
        for (size_t i = 0; i < cells.width; ++i)
        {
            faces.data.push_back(cells.at(c, i));
        }
    }
    return cells.uniform ? cells : faces;
}

double meanOn(const patch& where, const fieldValues& values)
{
    double sum = 0;
    double area = 1e-300;
    for (size_t f = 0; f < where.cells.size() && !values.uniform; ++f)
    {
        sum += values.at(f) * where.areas[f].length();
        area += where.areas[f].length();
    }
    return values.uniform ? values.at(0) : sum / area;
}

double meanIn(
    const geometry& mesh, const fieldValues& values, const fieldValues* weights)
{
    double sum = 0;
    double volume = 0;
    for (size_t c = 0; c < mesh.size() && !values.uniform; ++c)
    {
        const double part =
            mesh.volumes[c] * (weights ? weights->at(c) + 1e-12 : 1);
        sum += values.at(c) * part;
        volume += part;
    }
    return values.uniform ? values.at(0) : sum / volume;
}

void writeField(
    const job& it, const string& name, const string& dimensions, node field)
{
    node file;
    file.set("dimensions", "[" + dimensions + " 0 0 0 0]");
    file.take(field, "internalField boundaryField sources");
    const bool scalar = field["internalField"].values().width == 1;
    writeDictionary(
        it.stage + "/" + it.time + "/" + name,
        file,
        scalar ? "volScalarField" : "volVectorField");
}

void renameFields(node& entry)
{
    for (string& token : entry.tokens)
    {
        token = replaced(token, "thermo:rho", "rho");
        token = token == "phim" ? "phi" : token;
    }
    for (node& inner : entry.entries)
    {
        renameFields(inner);
    }
}

void importTables(job& it, node& dict)
{
    for (node& entry : dict.entries)
    {
        importTables(it, entry);
        if (oneOf(entry.key, "file fileName") && !entry.isDict)
        {
            const string path = expandedPath(entry.word(), it.source);
            const string from = path[0] == '/' ? path : it.source + "/" + path;
            if (storedAs(from).empty())
            {
                entry.fail("there is no file " + from);
            }
            const string content = readFile(storedAs(from));
            string name =
                "/constant/" + replaced(plainName(lastPart(path)), " ", "_");
            it.handled.push_back(name.substr(1));
            while (isFile(it.stage + name)
                   && readFile(it.stage + name) != content)
            {
                name += "_";
            }
            writeFile(it.stage + name, content);
            entry.tokens = {"\"$FOAM_CASE" + name + "\""};
        }
    }
    respellFunctions(dict);
}

} // namespace caseImport
