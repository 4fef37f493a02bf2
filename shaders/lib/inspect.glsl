// Lets a filter show its work in the blocker and penumbra views and in the probe.
// SHOWN_VIEW is a constant, so none of this costs anything in the other views.
uniform int probedRecord;
uniform int probedMesh;

int shownTapCount = 0;
int shownSearchTaps = 0;
vec4 shownTap = vec4(0.0);
float shownSearchRadius = -1.0;
float shownBlocker = -1.0;
float shownRadius = -1.0;

// Wrap each tap in this. It returns `blocked` as it is.
float showTap(vec2 uv, float blocked) {
    if (SHOWN_VIEW == VIEW_PROBE) {
        if (shownTapCount + 3 == probedRecord) shownTap = vec4(uv, blocked, 0.0);
        shownTapCount++;
    }
    return blocked;
}

// Call after the blocker search, with -1 for no blocker. The taps so far were the search's.
void showSearch(float uvRadius, float dBlocker) {
    shownSearchTaps = shownTapCount;
    shownSearchRadius = uvRadius;
    shownBlocker = dBlocker;
}

// Call with the filter's radius. For PCSS that is the penumbra.
void showRadius(float uvRadius) {
    shownRadius = abs(uvRadius);
}

vec4 colorForView(vec3 shaded, float visibility) {
    if (SHOWN_VIEW == VIEW_VISIBILITY) return vec4(vec3(visibility), 1.0);
    if (SHOWN_VIEW == VIEW_BLOCKER || SHOWN_VIEW == VIEW_PENUMBRA) {
        if (shownBlocker < 0.0) return vec4(1.0, 0.0, 0.0, 1.0);
        // Black at a quarter of a texel, and a fifth lighter with every factor of four.
        float width = log2(max(4.0 * shownRadius / mapTexelSize(), 1.0)) / 10.0;
        return vec4(vec3(SHOWN_VIEW == VIEW_BLOCKER ? shownBlocker : width), 1.0);
    }
    if (SHOWN_VIEW == VIEW_PROBE) {
        // One draw returns four numbers, so src/render/probe.rs asks for them record by record.
        if (probedRecord == 0) return vec4(probedMesh, gl_PrimitiveID, shownTapCount, shownSearchTaps);
        if (probedRecord == 1) return vec4(receiverOnMap(), visibility);
        if (probedRecord == 2) return vec4(shownSearchRadius, shownBlocker, shownRadius, 0.0);
        return shownTap;
    }
    return vec4(shaded, 1.0);
}
