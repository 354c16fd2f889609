import {
  Basis,
  Node3D,
  print,
  prints,
  Transform3D,
  Vector2,
  Vector3,
  XRCamera3D,
  XRController3D,
  XRControllerTracker,
  XRHandTracker,
  XROrigin3D,
  XRPose,
  XRPositionalTracker,
  XRServer,
} from 'pozzo';
import { test } from 'vitest';
import { expect_godot_output } from '../main/running-tree.ts';

const show = (label, { x, y, z }) => prints(label, ...[x, y, z].map((value) => (value + 0.00001).toFixed(3)));
const at = (x, y, z) => new Transform3D(new Basis(), new Vector3(x, y, z));

function report(source, labels) {
  for (const [signal, label] of Object.entries(labels)) source[signal].connect((...values) => prints(label, ...values));
}

const NODE_SIGNALS = {
  tracking_changed: 'tracking',
  button_pressed: 'pressed',
  button_released: 'released',
  input_float_changed: 'float',
};

test('xr-trackers prints what Godot prints', async () => {
  class Main extends Node3D {
    _ready() {
      report(XRServer, { tracker_added: 'added', tracker_removed: 'removed' });
      const origin = new XROrigin3D();
      const hand = Object.assign(new XRController3D(), { tracker: 'left_hand', pose: 'grip' });
      origin.add_child(hand);
      this.add_child(origin);
      origin.position = new Vector3(10, 0, 0);
      origin.world_scale = 1.4;
      report(hand, { ...NODE_SIGNALS, input_vector2_changed: 'vector2' });
      prints('active', hand.get_is_active(), 'current', origin.current);

      const tracker = new XRControllerTracker();
      tracker.name = 'left_hand';
      tracker.hand = XRPositionalTracker.TRACKER_HAND_LEFT;
      XRServer.add_tracker(tracker);
      tracker.set_pose('grip', at(0.5, 1, -0.25), Vector3.ZERO, Vector3.ZERO, XRPose.XR_TRACKING_CONFIDENCE_HIGH);
      prints('active', hand.get_is_active(), 'hand', hand.get_tracker_hand());
      show('local', hand.position);
      show('global', hand.global_position);

      tracker.set_input('trigger_click', true);
      tracker.set_input('trigger_click', true);
      tracker.set_input('trigger', 0.75);
      tracker.set_input('primary', new Vector2(0.5, -1));
      prints(
        hand.is_button_pressed('trigger_click'),
        hand.get_float('trigger_click').toFixed(1),
        hand.get_vector2('trigger'),
        hand.get_float('unknown'),
      );
      tracker.set_input('trigger_click', false);
      tracker.invalidate_pose('grip');
      prints('has data', hand.get_has_tracking_data());
      show('kept', hand.position);
      XRServer.remove_tracker(tracker);
      prints('active', hand.get_is_active());
      this.get_tree().quit();
    }
  }
  await expect_godot_output('xr-trackers', new Main());
});

test('xr-server prints what Godot prints', async () => {
  const place = (tracker, pose, transform, confidence = 2) =>
    tracker.set_pose(pose, transform, new Vector3(1, 2, 3), Vector3.ZERO, confidence);
  class Main extends Node3D {
    _ready() {
      report(XRServer, { tracker_added: 'added', tracker_updated: 'updated', tracker_removed: 'removed' });
      const [plain, pad, palm, blank] = [
        new XRPositionalTracker(),
        new XRControllerTracker(),
        new XRHandTracker(),
        new XRPose(),
      ];
      prints(plain.name, plain.type, pad.type, palm.type, plain.hand, palm.hand);
      prints(blank.has_tracking_data, blank.tracking_confidence, palm.get_hand_joint_radius(3));

      const [first, second, camera] = [new XROrigin3D(), new XROrigin3D(), new XRCamera3D()];
      const node = Object.assign(new XRController3D(), { tracker: 'pad', show_when_tracked: true });
      report(node, { ...NODE_SIGNALS, profile_changed: 'profile' });
      first.add_child(camera);
      first.add_child(node);
      first.position = new Vector3(1, 0, 0);
      second.position = new Vector3(2, 0, 0);
      this.add_child(first);
      this.add_child(second);
      prints('current', first.current, second.current, 'visible', node.visible);
      show('origin', XRServer.world_origin.origin);
      second.current = true;
      prints('current', first.current, second.current);
      show('origin', XRServer.world_origin.origin);
      second.current = false;
      prints('current', first.current, second.current);
      second.current = true;
      this.remove_child(second);
      prints('current', first.current, second.current);
      second.free();

      pad.name = 'pad';
      pad.pose_changed.connect((pose) => prints('pose_changed', pose.name));
      pad.pose_lost_tracking.connect((pose) => prints('pose_lost', pose.name));
      place(pad, 'default', at(1, 1, 1));
      XRServer.add_tracker(pad);
      XRServer.add_tracker(pad);
      show('bound', node.position);
      prints('visible', node.visible);
      pad.profile = 'custom';
      pad.profile = 'custom';
      for (const input of Object.entries({ a: false, b: 0, c: 0.25, d: new Vector2(0.5, 1), e: true }))
        pad.set_input(...input);
      prints(
        node.is_button_pressed('c'),
        node.is_button_pressed('d'),
        node.get_float('d').toFixed(1),
        node.get_vector2('e'),
        node.get_input('z'),
      );
      place(pad, 'default', at(2, 2, 2), 0);
      prints('confidence none', node.get_has_tracking_data(), node.get_is_active());
      pad.invalidate_pose('default');
      pad.invalidate_pose('default');
      prints('lost', pad.has_pose('default'), node.get_is_active(), node.visible, node.get_pose().tracking_confidence);
      place(pad, 'aim', at(3, 3, 3));
      node.pose = 'aim';
      show('aim', node.position);
      XRServer.world_scale = 2;
      show('scaled', node.position);
      show('adjusted', node.get_pose().get_adjusted_transform().origin);
      show('velocity', node.get_pose().linear_velocity);
      node.pose = 'missing';
      prints('missing', node.get_has_tracking_data(), node.get_is_active());
      node.pose = 'aim';

      const twin = Object.assign(new XRControllerTracker(), { name: 'pad' });
      XRServer.add_tracker(twin);
      prints('twin', node.get_is_active(), node.get_has_tracking_data());
      place(twin, 'aim', at(4, 4, 4));
      show('twin', node.position);

      const head = Object.assign(new XRPositionalTracker(), { name: 'head', type: XRServer.TRACKER_HEAD });
      XRServer.add_tracker(head);
      place(head, 'default', at(0, 1.5, 0));
      show('camera', camera.global_position);
      prints(
        [...XRServer.get_trackers(XRServer.TRACKER_HEAD).keys()],
        XRServer.get_trackers(XRServer.TRACKER_ANY).size,
      );
      XRServer.remove_tracker(twin);
      XRServer.remove_tracker(head);
      for (const scale of [0, 5000]) {
        XRServer.world_scale = scale;
        print(XRServer.world_scale.toFixed(2));
      }
      this.get_tree().quit();
    }
  }
  await expect_godot_output('xr-server', new Main());
});
