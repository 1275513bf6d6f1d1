// What the import did with each part of the source.

#ifndef pcImex_import_report_H
#define pcImex_import_report_H

#include "node.H"

namespace caseImport
{

class report
{
    words carried_;
    words approximated_;
    words leftOut_;
    words refused_;

public:
    void carried(const string& line);
    void approximated(const string& line);
    void leftOut(const string& line);

    // For what the answer rests on. Only -force goes on after it.
    void refuse(const string& line);

    // Notes the entries of a dictionary that are not among the known ones
    void leftOutBut(const node& dict, const string& known);

    bool refuses() const { return !refused_.empty(); }

    string refusals() const;
    string text() const;
};

} // namespace caseImport

#endif
