import type Jolt from 'jolt-physics/wasm';
import { warn_once } from '../log.ts';
import { Vector3 } from '../math/vector3.ts';
import type { Environment } from './area-field.ts';
import { CollisionLayers } from './collision-layers.ts';
import { ContactListener } from './contact-listener.ts';
import { jolt } from './jolt-module.ts';
import { BODY_INDEX_MASK, to_point, to_rotation, to_vector } from './jolt-values.ts';
import type { PhysicsArea } from './physics-area.ts';
import type { PhysicsBody } from './physics-body.ts';
import type { PhysicsJoint } from './physics-joint.ts';
import type { JoltLink, PhysicsObject } from './physics-object.ts';
import { sweep_shapes } from './shape-cache.ts';

const MAX_BODIES = 20480;
const MAX_CONTACTS = 20480;
/** What a space takes of Jolt's heap, which cannot grow, with room to spare. */
const SPACE_BYTES = 32e6;
/** Bodies that are added one at a time make a lopsided tree, which is rebuilt after this many. */
const ADDED_BEFORE_REBUILD = 256;

/** One world's simulation. */
export class PhysicsSpace {
  readonly layers: CollisionLayers;
  readonly world: Jolt.JoltInterface;
  readonly system: Jolt.PhysicsSystem;
  readonly bodies: Jolt.BodyInterface;
  readonly contacts: ContactListener;
  readonly environment: Environment = { gravity: new Vector3(0, -9.8, 0), linear_damp: 0.1, angular_damp: 0.1 };
  readonly areas = new Set<PhysicsArea>();
  /** What has changes for the next commit. */
  readonly stale: PhysicsObject[] = [];
  readonly stale_joints = new Set<PhysicsJoint>();
  /** Counts steps. */
  clock = 0;
  /** The length of the last step, in seconds. */
  delta = 1 / 60;
  /** By the index in Jolt's body id. */
  readonly #objects: (PhysicsObject | null)[] = [];
  /** The bodies that are awake, or were during the last step. */
  readonly #moving: PhysicsBody[] = [];
  readonly #template: Jolt.BodyCreationSettings;
  readonly #activation: Jolt.BodyActivationListenerJS;
  #count = 0;
  #added = 0;

  constructor() {
    if (jolt.JoltInterface.prototype.sGetFreeMemory() < SPACE_BYTES) {
      throw new Error('The physics engine has no memory for another world. Let viewports share a World3D.');
    }
    this.layers = new CollisionLayers();
    const settings = new jolt.JoltSettings();
    settings.mMaxBodies = MAX_BODIES;
    settings.mMaxContactConstraints = MAX_CONTACTS;
    settings.mObjectLayerPairFilter = this.layers.pairs;
    settings.mBroadPhaseLayerInterface = this.layers.trees;
    settings.mObjectVsBroadPhaseLayerFilter = new jolt.ObjectVsBroadPhaseLayerFilter();
    this.world = new jolt.JoltInterface(settings);
    jolt.destroy(settings);
    this.system = this.world.GetPhysicsSystem();
    this.system.SetGravity(to_vector(Vector3.ZERO));
    this.bodies = this.system.GetBodyInterfaceNoLock();
    this.contacts = new ContactListener(this);
    this.#template = create_template();
    this.#activation = new jolt.BodyActivationListenerJS();
    this.#activation.OnBodyActivated = (id) => this.#on_woken(this.object_at(id >> 2) as PhysicsBody);
    this.#activation.OnBodyDeactivated = (id) => {
      (this.object_at(id >> 2) as PhysicsBody).is_awake = false;
    };
    this.system.SetBodyActivationListener(this.#activation);
  }

  /** Whether anything is in the space. */
  get is_empty(): boolean {
    return this.#count === 0 && this.stale.length === 0;
  }

  /** The object whose body id is at that word of the heap. */
  object_at(word: number): PhysicsObject {
    return this.#objects[jolt.HEAPU32[word] & BODY_INDEX_MASK] as PhysicsObject;
  }

  /** Makes a static Jolt body for an object. Null when the space is full. */
  add(object: PhysicsObject, shape: Jolt.Shape, layer_number: number): Jolt.Body | null {
    if (this.#count === MAX_BODIES) {
      warn_once(
        `A world holds ${MAX_BODIES} bodies and areas at most; further ones do nothing. Free some, or merge static ones.`,
      );
      return null;
    }
    const template = this.#template;
    template.SetShape(shape);
    template.mPosition = to_point(object.pose.position);
    template.mRotation = to_rotation(object.pose.rotation);
    template.mObjectLayer = layer_number;
    const body = this.bodies.CreateBody(template);
    this.#objects[body.GetID().GetIndex()] = object;
    this.bodies.AddBody(body.GetID(), jolt.EActivation_DontActivate);
    this.#count++;
    if (++this.#added > Math.max(ADDED_BEFORE_REBUILD, this.#count / 4)) this.#rebuild_trees();
    return body;
  }

  remove({ id }: JoltLink): void {
    const index = id.GetIndex();
    this.bodies.RemoveBody(id);
    this.bodies.DestroyBody(id);
    this.#objects[index] = null;
    this.#count--;
  }

  /** Hands every pending change to Jolt. */
  commit(): void {
    if (this.stale.length === 0) return;
    for (const object of this.stale) if (object.space === this) object.commit();
    this.stale.length = 0;
    if (this.#added > ADDED_BEFORE_REBUILD) this.#rebuild_trees();
  }

  step(delta: number): void {
    this.commit();
    if (this.stale_joints.size > 0) for (const joint of this.stale_joints) joint.commit(this);
    if (this.areas.size > 0) this.areas.forEach(this.#survey);
    this.clock++;
    this.delta = delta;
    const moving = this.#moving;
    for (let i = 0; i < moving.length; i++) {
      const body = moving[i];
      if (body.is_awake && body.link && body.space === this) body.prepare(this, body.link, delta);
    }
    this.contacts.prepare();
    this.world.Step(delta, 1);
    for (let i = 0; i < moving.length; i++) {
      const body = moving[i];
      body.has_stepped = true;
      body.changed_at = this.clock;
    }
    sweep_shapes();
  }

  /** Tells nodes what the last step did. Their scripts may add and free bodies meanwhile. */
  report(): void {
    const moving = this.#moving;
    let kept = 0;
    for (let i = 0; i < moving.length; i++) {
      const body = moving[i];
      if (body.has_stepped && body.link && body.space === this) {
        body.has_stepped = false;
        if (body.mode !== 'static') body.on_moved?.(body.link);
      }
      if (body.is_awake && body.space === this) moving[kept++] = body;
      else if (body.listed_in === this) body.listed_in = null;
    }
    moving.length = kept;
    if (this.areas.size > 0) this.areas.forEach(report_area);
  }

  destroy(): void {
    for (const object of [...this.stale, ...this.#objects]) if (object?.space === this) object.leave();
    jolt.destroy(this.#template);
    jolt.destroy(this.world);
    jolt.destroy(this.#activation);
    this.contacts.destroy();
  }

  readonly #survey = (area: PhysicsArea): void => area.survey(this);

  #on_woken(body: PhysicsBody): void {
    body.is_awake = true;
    if (body.listed_in === this) return;
    body.listed_in = this;
    this.#moving.push(body);
  }

  #rebuild_trees(): void {
    this.system.OptimizeBroadPhase();
    this.#added = 0;
  }
}

function report_area(area: PhysicsArea): void {
  area.report();
}

/** Settings for a body that can become anything later, and whose gravity and damping are left to `PhysicsBody`. */
function create_template(): Jolt.BodyCreationSettings {
  const template = new jolt.BodyCreationSettings();
  template.mMotionType = jolt.EMotionType_Static;
  template.mAllowDynamicOrKinematic = true;
  template.mEnhancedInternalEdgeRemoval = true;
  template.mFriction = 1;
  template.mLinearDamping = template.mAngularDamping = template.mGravityFactor = 0;
  template.mOverrideMassProperties = jolt.EOverrideMassProperties_MassAndInertiaProvided;
  template.mMassPropertiesOverride.SetMassAndInertiaOfSolidBox(to_vector(Vector3.ONE), 1);
  return template;
}
