// The gist of each of the audit's claims, in TeX.
import { RECORDS } from '../../verifier/claims/records.ts';

const tex = String.raw;
const ZETA_STAR = tex`\max_{p,\,\Theta\in\mathcal{A}} \zeta^*_\Theta(\tfrac{14}{15},p)`;

/** By the id of the claim. Each part may start a new line. */
export const CLAIM_TEX: Record<string, string[] | undefined> = {
  'star-bound': [tex`\textstyle\sum_j h_{ij} \le 1,`, tex`h_{ij}+h_{ik}+h_{jk} \le 0`],
  'table-3.1': [tex`\alpha(\mu) = \max_{p}\min_{x} \frac{p\,q(x)+(1-p)(1+3\mu x^+)}{2+2x}`],
  'table-3.2': [tex`|\mathcal{G}_{15}| = 31426485969804308768`],
  'lemma-3.10': [
    tex`\max_{G\in\mathcal{G}_s} c(G,2) = \lfloor s/2\rfloor\ \ (s\le 10),`,
    tex`\max_{G\in\mathcal{G}_s} c(G,s) = \lfloor s/2\rfloor\ \ (s\le 14)`,
  ],
  'lemma-3.12': [tex`\sum_{1\le i<j\le s} h^+_{ij} \le \lfloor s/2\rfloor`],
  'theorem-3.11': [tex`\alpha(\tfrac{10}{11}) \ge 0.602,`, tex`\alpha(\tfrac{14}{15}) \ge 0.603`],
  'equation-4.15': [tex`\min_{x\in(-1,1]} \zeta_{1-e^{-x/20}}(x,\tfrac{14}{15},p^*) = 0.61383`],
  'theorem-4.3': [tex`\mathrm{ratio} \ge \max_p \zeta^*_\Theta(\tfrac{14}{15},p) \ge 0.61383`],
  'lemma-A.3': [tex`\max_{p\in[\ell,1]} f(h(r,p),p) < r = 0.61392`],
  'theorem-4.5': [tex`0.61383 \le ${ZETA_STAR} < 0.61392`],
  'theorem-5.6': [
    tex`\frac{2-\theta^*}{2+\sqrt{3(1-h_{\max}^2)}-h_{\max}},`,
    tex`\min_{x\in[0,h_{\max}]}\delta_\Theta(x),`,
    tex`\frac{1+\sqrt{\theta^*}}{2} \ge 0.8162`,
  ],
  'lemma-A.4': [tex`A_i \subseteq H_i,`, tex`M^\top y \ge 0,`, tex`b^\top y < 0`],
  'theorem-5.7': [tex`0.8162 \le r^* < 0.8339`],
  'printed-values': [tex`q(-1)\approx 0.71,`, tex`\ell\approx 0.7961,`, tex`c_2\approx -0.109,\ \dots`],
  'appendix-B': [tex`9035088 = 959842 + 1622184 + 6453062`],
  'erratum-F1': [tex`\lVert\xi\rVert^2 = \cosh\theta > 1.02`],
  'erratum-F3': [tex`h(r,\tfrac12) < 0`],
  'level-2-s11': [tex`\max_{G\in\mathcal{G}_s} c(G,2) \le \lfloor s/2\rfloor\ \ (s\le 12)`],
  'triangle-free-lower': [tex`${ZETA_STAR} \ge 0.613839`],
  'triangle-free-upper': [tex`${ZETA_STAR} < 0.613917`],
  'bipartite-lower': [tex`r^* \ge 0.82927`],
  'bipartite-upper': [tex`r^* < 0.82928`],
  'two-more-levels': [tex`c(G,k) \le \lfloor s/2\rfloor\ \ (s\le k+10,\ k\text{ even})`],
  'mu-level-2': [tex`\mu = \frac{k+12}{k+13}\ \ (k\text{ even})`],
  'paper-ratios-level-2': [
    tex`\alpha(\tfrac{14}{15}) \ge 0.603,`,
    tex`\max_p \zeta^*_\Theta(\tfrac{14}{15},p) \ge 0.61383`,
  ],
  ...Object.fromEntries(
    RECORDS.map(({ id, ratio, level }) => [id, [tex`\mathrm{ratio} \ge ${ratio}\ \ (k\ge ${level})`]]),
  ),
};
