import { Basis, Skeleton3D, Transform3D, Vector3, XRHandModifier3D, XRHandTracker, XRServer } from 'pozzo';
import { expect, test } from 'vitest';
import { running_tree } from '../main/running-tree.ts';

test.each([
  [XRHandModifier3D.BONE_UPDATE_FULL, 0.04],
  [XRHandModifier3D.BONE_UPDATE_ROTATION_ONLY, 0],
])('with bone_update %i, a bone takes the pose of its joint relative to its parent', async (bone_update, length) => {
  const skeleton = new Skeleton3D();
  skeleton.add_bone('LeftHand');
  skeleton.add_bone('LeftIndexMetacarpal');
  skeleton.set_bone_parent(1, 0);
  const modifier = Object.assign(new XRHandModifier3D(), { bone_update });
  skeleton.add_child(modifier);
  const tree = await running_tree(skeleton);
  const tracker = Object.assign(new XRHandTracker(), { name: '/user/hand_tracker/left', has_tracking_data: true });
  XRServer.add_tracker(tracker);
  let pose = null;
  modifier.modification_processed.connect(() => {
    pose = skeleton.get_bone_pose(1);
  });

  const wrist = new Transform3D(new Basis(Vector3.UP, 1), new Vector3(1, 2, 3));
  for (const angle of [0.5, 3]) {
    const bend = new Basis(new Vector3(1, 2, 3).normalized(), angle);
    const joints = [
      [XRHandTracker.HAND_JOINT_WRIST, wrist],
      [XRHandTracker.HAND_JOINT_INDEX_FINGER_METACARPAL, wrist.mul(new Transform3D(bend, new Vector3(0, 0.04, 0)))],
    ];
    for (const [joint, transform] of joints) {
      tracker.set_hand_joint_transform(joint, transform);
      tracker.set_hand_joint_flags(joint, XRHandTracker.HAND_JOINT_FLAG_ORIENTATION_VALID);
    }
    tree.step(1 / 60);
    expect(pose.is_equal_approx(new Transform3D(bend, new Vector3(0, length, 0))), `${pose}`).toBe(true);
  }
});
