/**
 * The refined model, in the words of docs/refined.md. It says what things cost; other packages search and learn.
 *
 * <table>
 * <caption>Its parts</caption>
 * <tr><td>A frame<td>{@link myosintracker.refined.model.ImageModel}
 * <tr><td>The picture of a filament<td>{@link myosintracker.refined.model.Shape}
 * <tr><td>The noise<td>{@link myosintracker.refined.model.Noise}, {@link myosintracker.refined.model.NoiseLevels}
 * <tr><td>What a rod must gain to be kept<td>{@link myosintracker.refined.model.Prior}
 * <tr><td>The odds of a link<td>{@link myosintracker.refined.model.LinkOdds}
 * <tr><td>The states and their steps<td>{@link myosintracker.refined.model.MotionModel}
 * </table>
 */
package myosintracker.refined.model;
