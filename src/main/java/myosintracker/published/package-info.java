/**
 * The method of Mosby, Polin and Köster (2020, arXiv:2001.10035). Sections and equations are the paper's.
 *
 * <table>
 * <caption>The paper, rule by rule</caption>
 * <tr><td>2.2<td>Regions above 1.5 σ and their ellipses<td>{@link myosintracker.published.SepDetector}
 * <tr><td>2.2, 2.3<td>A_av and A_max from a movie<td>{@code calibration}
 * <tr><td>2.3<td>Links, the oldest track first<td>{@link myosintracker.published.OldestFirstLinker}
 * <tr><td>2.3<td>The tracks that count<td>{@link myosintracker.published.PublishedCriteria}
 * <tr><td>2.4, Eq. 3, 4<td>C⁺ and C⁻<td>{@link myosintracker.published.StepCorrelation}
 * <tr><td>2.4, Eq. 2<td>The gate and the signal b<td>{@link myosintracker.published.CorrelationSegmenter}
 * <tr><td>2.5, Eq. 5 to 7<td>The head, Ψ and Φ, which both methods use<td>{@link myosintracker.track.Motion}
 * <tr><td>2.4, Eq. 1<td>Dwell time, D, D_θ and τ_D<td>{@link myosintracker.published.PublishedEstimators}
 * </table>
 */
package myosintracker.published;
