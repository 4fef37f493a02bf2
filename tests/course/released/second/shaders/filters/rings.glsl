// PCF over the ring spiral. Lay it beside games202.md and piccolo.md.
#include "lib/rings.glsl"

uniform float pcfRadius;

float shadowAmount(vec3 normal, vec3 lightDir) {
    vec3 receiver = receiverOnMap();
    poissonDiskSamples(receiver.xy);
    return PCF_Filter(receiver.xy, receiver.z - getBias(normal, lightDir), pcfRadius);
}
