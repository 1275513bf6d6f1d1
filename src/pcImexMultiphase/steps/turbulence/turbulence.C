#include "turbulence.H"
#include "modelEntries.H"
#include "stockModel.H"
#include "transportedModel.H"

namespace Foam
{
namespace pcImex
{

namespace
{

std::unique_ptr<phaseTurbulence> newModel(turbulenceWork& work, const label k)
{
    const turbulenceFile& file = work.flow[k].fields.eddies.file;
    strictDict in(file.entries);
    if (!transportModels::available())
    {
        in.fail(
            file.modelKey,
            "this OpenFOAM was built without its momentum transport models, "
            "which have the wall functions. Build all of it, and then this "
            "solver again.");
    }
    openLibraries(work.grid.mesh.time(), in);

    const auto& table = file.family == "RAS"
                            ? *transportedModel::RASConstructorTablePtr_
                            : *transportedModel::LESConstructorTablePtr_;
    const word source =
        in.choice("implementation", {"pcImex", "OpenFOAM"}, "pcImex");
    wordHashSet names(stockTurbulence::names(file.family));
    if (source == "pcImex")
    {
        names.insert(table.toc());
    }
    const word name = in.choice(file.modelKey, names.sortedToc());
    const bool own = source == "pcImex" && table.found(name);
    const bool frozen = !in.flag("turbulence", true);

    Info << "Turbulence of " << work.flow[k].fields.name() << ": "
         << file.family << ", " << (own ? "" : "OpenFOAM's ") << name
         << (frozen ? ", frozen" : "") << nl << endl;
    std::unique_ptr<phaseTurbulence> model;
    if (own)
    {
        in.found(word(file.family + "Model"));
        in.flag("printCoeffs", false);
        const dictionary* given = findCoefficients(in, name);
        strictDict apart(given ? *given : dictionary::null);
        model.reset(table[name]({work, k, in, given ? apart : in}).ptr());
        apart.finish();
        in.finish();
    }
    else
    {
        model = std::make_unique<stockModel>(work, k);
    }
    model->frozen = frozen;
    return model;
}

} // namespace

turbulence::turbulence(flowState& flow, transportModels& registered)
{
    forAll(flow.phases, k)
    {
        if (!flow[k].fields.eddies.turbulent())
        {
            continue;
        }
        if (!work_)
        {
            work_ = std::make_unique<turbulenceWork>(flow, registered);
        }
        models_.push_back(newModel(*work_, k));
        models_.back()->loadEddyViscosity();
        work_->models[k] = models_.back().get();
    }
}

turbulence::~turbulence() = default;

void turbulence::start()
{
    for (const auto& model : models_)
    {
        model->start();
    }
}

void turbulence::advance(const scalar deltaT, stepReport& report)
{
    for (const auto& model : models_)
    {
        if (!model->frozen)
        {
            model->advance(deltaT, report);
        }
    }
}

} // namespace pcImex
} // namespace Foam
