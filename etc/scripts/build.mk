# What `build` of etc/scripts/functions adds to wmake's rules. make reads it before
# them, through MAKEFILES. A plain wmake works without it.

# An earlier build's dependencies may name a header that is gone. This rule makes
# wmake find them anew, where it would stop.
%.H: ;

# OpenFOAM's common headers are compiled once for all of a directory's files, and
# with their flags. That hides a missing #include, which clang-tidy still finds.
pcImexObjects := $(patsubst %.C,Make/$(WM_OPTIONS)/%.o,\
    $(filter %.C,$(shell cat Make/files)))
pcImexCommon := Make/$(WM_OPTIONS)/precompiled.h
pcImexCommonHeaders = Time.H fvMesh.H volFields.H surfaceFields.H fvMatrices.H \
    $(if $(filter -lgtest,$(EXE_LIBS)),gtest/gtest.h)

# It pays from about six files on
ifneq (,$(word 6,$(pcImexObjects)))
ifneq (no,$(PCIMEX_PRECOMPILE))

$(pcImexObjects): Ctoo += -include $(pcImexCommon)
$(pcImexObjects): | $(pcImexCommon).gch

# Made only when an object needs it
.SECONDARY: $(pcImexCommon).gch

$(pcImexCommon).gch: Make/options $(lastword $(MAKEFILE_LIST))
	$(call QUIET_MESSAGE,precompile,$(pcImexCommonHeaders))
	@printf '#include <%s>\n' $(pcImexCommonHeaders) >$(pcImexCommon)
	$E $(CC) $(c++FLAGS) -MD -MP -MT $@ -MF $(pcImexCommon).d \
	    -x c++-header -c $(pcImexCommon) -o $@.part
	@mv $@.part $@

# GCC would not notice that one of those headers has changed
-include $(pcImexCommon).d

endif
endif
