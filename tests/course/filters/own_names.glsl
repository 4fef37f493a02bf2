// Gives meanings of its own to names that the release left free, and that today's shaders use.
uniform sampler2DShadow shadowCompareSampler;

struct Receiver { vec3 place; };
struct Shade { float dark; };
struct Cascade { int unused; };
struct Given { float limit; };

const float mapSize = 0.0;
bool isLamp = false;
float nearestDepth, exactTaps[2];
vec3 lightColor = vec3(1.0);

float turnOf(vec2 pixel) { return mapSize; }
float lightArriving(vec3 toLight) { return lightColor.r; }
float coneSpread() { return 0.0; }
float depthTap(sampler2D map, vec2 uv) { return textureLod(map, uv, 0.0).r; }
float compareTap(sampler2DShadow map, vec3 tap) { return 1.0 - texture(map, tap); }
Receiver findReceiver(vec3 normal, vec3 lightDir) { return Receiver(receiverOnMap()); }

Shade filterShadow(float limit, Receiver receiver) {
    nearestDepth = depthTap(shadowMapSampler, receiver.place.xy + turnOf(vec2(1.0)) + coneSpread());
    float blended = compareTap(shadowCompareSampler, vec3(receiver.place.xy, limit));
    return Shade(float(nearestDepth < limit && blended > 0.0 && !isLamp));
}

float shadowAt(vec3 normal, vec3 lightDir, float turn) {
    Receiver receiver = findReceiver(normal, lightDir);
    Given given = Given(receiver.place.z - getBias(normal, lightDir));
    return filterShadow(given.limit, receiver).dark * lightArriving(lightDir);
}

float shadowAmount(vec3 normal, vec3 lightDir) {
    return shadowAt(normal, lightDir, 0.0);
}
