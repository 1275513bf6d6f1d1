// A plug-in that keeps clang-tidy out of the system's headers, which include
// OpenFOAM's. It reports nothing there, but spends most of its time on them.

#include <clang/AST/ASTConsumer.h>
#include <clang/AST/ASTContext.h>
#include <clang/Frontend/CompilerInstance.h>
#include <clang/Frontend/FrontendPluginRegistry.h>

namespace
{

bool inSystemHeader(const clang::Decl& declaration)
{
    const clang::SourceLocation place = declaration.getLocation();
    return place.isValid()
           && declaration.getASTContext().getSourceManager().isInSystemHeader(
               place);
}

class ownCode : public clang::ASTConsumer
{
public:
    // A template's body stays, since it may instantiate one of ours
    bool shouldSkipFunctionBody(clang::Decl* function) override
    {
        const clang::FunctionDecl* plain = function->getAsFunction();
        return inSystemHeader(*function) && plain && !plain->isTemplated();
    }

    // The checks run after this, and visit only the scope
    void HandleTranslationUnit(clang::ASTContext& context) override
    {
        std::vector<clang::Decl*> scope;
        for (clang::Decl* part : context.getTranslationUnitDecl()->decls())
        {
            if (!inSystemHeader(*part))
            {
                scope.push_back(part);
            }
        }
        context.setTraversalScope(scope);
    }
};

class ownCodeAction : public clang::PluginASTAction
{
public:
    std::unique_ptr<clang::ASTConsumer> CreateASTConsumer(
        clang::CompilerInstance& compiler, llvm::StringRef) override
    {
        compiler.getFrontendOpts().SkipFunctionBodies = true;
        return std::make_unique<ownCode>();
    }

    bool ParseArgs(
        const clang::CompilerInstance&,
        const std::vector<std::string>&) override
    {
        return true;
    }

    ActionType getActionType() override { return AddBeforeMainAction; }
};

const clang::FrontendPluginRegistry::Add<ownCodeAction>
    registered("ownCodeOnly", "skips the system's headers");

} // namespace
