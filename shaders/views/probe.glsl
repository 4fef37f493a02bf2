// One draw returns four numbers, so src/lab/inspect/probe.rs asks for them record by record.
#replace finalColor in "passes/phong_shadow.frag"
#include "lib/inspect.glsl"

vec4 finalColor(Surface surface, float visibility) {
    if (probedRecord == 0) return vec4(probedMesh, gl_PrimitiveID, shownTapCount, shownSearchTaps);
    if (probedRecord == 1) return vec4(receiverOnMap(), visibility);
    if (probedRecord == 2) return vec4(shownSearchRadius, shownBlocker, shownRadius, 0.0);
    return shownTap;
}
