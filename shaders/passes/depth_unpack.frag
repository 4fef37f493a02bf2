// Turns packed colours back into a depth texture, so that every filter can read them.
#include "lib/packing.glsl"

uniform sampler2D packedDepth;

void main() {
    gl_FragDepth = min(unpack(texelFetch(packedDepth, ivec2(gl_FragCoord.xy), 0)), 1.0);
}
