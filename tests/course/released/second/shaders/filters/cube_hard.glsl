// One tap into a bulb's cube: lit or shadowed, nothing between.
#include "pointlight/taps.glsl"

float shadowAmount(vec3 normal, vec3 lightDir) {
    // region: lookup
    vec3 direction = receiverFromBulb();
    float blocked = float(storedTowards(direction) < limitTowards(direction, normal, lightDir));
    // endregion
    return showTap(aimedPlace(direction), blocked);
}
