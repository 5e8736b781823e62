; Properties (a) and (c) of the Baswana-Sen hierarchy (Theorem 3.3), for every graph and every number of levels.
; Run it with: z3 baswana-sen.smt2
;
; Each block checks twice. "sat" shows that its premises are consistent, even with an example in which something happens.
; "unsat" then shows that they exclude the denial of its conclusion.
; The only step left to the reader is induction itself: a base case and a step give the statement for every number.

(declare-sort Node 0)
(declare-fun edge (Node Node) Bool)
(assert (forall ((u Node) (v Node)) (=> (edge u v) (and (edge v u) (distinct u v)))))

; ---- The algorithm. Nothing is assumed of the sample, so the proof covers all coins.

(declare-fun sampled (Int Node) Bool)   ; the node is in S_i
(declare-fun has (Int Node) Bool)       ; the node has a cluster at level i; the next three matter only then
(declare-fun centre (Int Node) Node)
(declare-fun parent (Int Node) Node)
(declare-fun depth (Int Node) Int)
(declare-fun link (Node Node) Node)     ; (link v c) is the far end of the F edge that v adds into the cluster of c

; Level 0: every node is a cluster by itself.
(define-fun start () Bool
  (forall ((v Node)) (and (sampled 0 v) (has 0 v) (= (centre 0 v) v) (= (depth 0 v) 0))))

; The cluster of v at level i is sampled for level i + 1.
(define-fun stays ((i Int) (v Node)) Bool
  (and (has i v) (sampled (+ i 1) (centre i v))))

; Level i holds the last cluster of v.
(define-fun leaves ((i Int) (v Node)) Bool
  (and (has i v) (not (has (+ i 1) v))))

; From level i to level i + 1.
(define-fun step ((i Int)) Bool (and
  ; A sampled cluster stays as it is.
  (forall ((v Node)) (=> (stays i v)
    (and (has (+ i 1) v)
         (= (centre (+ i 1) v) (centre i v))
         (= (parent (+ i 1) v) (parent i v))
         (= (depth (+ i 1) v) (depth i v)))))
  ; Any other node at level i + 1 had a cluster, and has joined below some neighbour that stays.
  (forall ((v Node)) (=> (and (has (+ i 1) v) (not (stays i v)))
    (let ((p (parent (+ i 1) v)))
      (and (has i v) (edge v p) (stays i p)
           (= (centre (+ i 1) v) (centre i p))
           (= (depth (+ i 1) v) (+ (depth i p) 1))))))
  ; A node leaves only if no neighbour stays. It then adds an edge into each other cluster next to it.
  (forall ((v Node) (u Node)) (=> (and (leaves i v) (edge v u) (has i u))
    (and (not (stays i u))
         (=> (distinct (centre i u) (centre i v))
             (let ((w (link v (centre i u)))) (and (edge v w) (has i w) (= (centre i w) (centre i u))))))))))

(declare-const i Int)   ; any level
(declare-const k Int)   ; any depth
(assert (and (>= i 0) (>= k 0)))
(declare-const x Node)  ; any two nodes
(declare-const y Node)

; The examples have at most three nodes, which keeps the search for them finite. The proofs do not assume this.
(declare-const z Node)
(define-fun small () Bool (forall ((v Node)) (or (= v x) (= v y) (= v z))))

; ---- (a) Clusters at level i are trees of depth at most i around centres in S_i.

; The invariant: parents lead towards the centre, one edge and one unit of depth at a time, within the cluster.
(define-fun trees ((i Int)) Bool
  (forall ((v Node)) (=> (has i v)
    (and (<= 0 (depth i v) i)
         (let ((c (centre i v))) (and (sampled i c) (has i c) (= (centre i c) c)))
         (= (= (depth i v) 0) (= (centre i v) v))
         (=> (> (depth i v) 0)
             (let ((p (parent i v)))
               (and (edge v p) (has i p) (= (centre i p) (centre i v)) (= (depth i p) (- (depth i v) 1)))))))))

(push)
(echo "(a) base case: expect sat, unsat")
(assert start)
(push) (assert (and small (edge x y))) (check-sat) (pop)
(assert (not (trees 0)))
(check-sat)
(pop)

(push)
(echo "(a) step: expect sat, unsat")
(assert (and (trees i) (step i)))
(push) (assert (and small (has (+ i 1) x) (not (stays i x)) (= (depth (+ i 1) x) 2))) (check-sat) (pop)
(assert (not (trees (+ i 1))))
(check-sat)
(pop)

; Such trees are connected: by induction on k, a node at depth k has a walk of k edges to its centre within its cluster.
; Only the two rules that make walks are assumed.
(declare-fun walk (Int Node) Bool)
(define-fun walk-of-none () Bool
  (forall ((v Node)) (=> (= (centre i v) v) (walk 0 v))))
(define-fun walk-of-one-more ((k Int)) Bool
  (forall ((v Node) (w Node)) (=> (and (edge v w) (has i w) (= (centre i w) (centre i v)) (walk k w)) (walk (+ k 1) v))))
(define-fun connected ((k Int)) Bool
  (forall ((v Node)) (=> (and (has i v) (= (depth i v) k)) (walk k v))))

(push)
(echo "(a) walks, base case: expect sat, unsat")
(assert (and (trees i) walk-of-none))
(push) (assert (and small (has i x))) (check-sat) (pop)
(assert (not (connected 0)))
(check-sat)
(pop)

(push)
(echo "(a) walks, step: expect sat, unsat")
(assert (and (trees i) (walk-of-one-more k) (connected k)))
(push) (assert (and small (has i x) (= (depth i x) (+ k 1) 2))) (check-sat) (pop)
(assert (not (connected (+ k 1))))
(check-sat)
(pop)

; ---- (c) The ends of an edge share a cluster, or each that leaves no later than the other has an F edge into the other's.

; Level i serves the edge from u to v.
(define-fun serves ((i Int) (u Node) (v Node)) Bool
  (and (leaves i u) (has i v)
       (or (= (centre i u) (centre i v))
           (let ((w (link u (centre i v)))) (and (edge u w) (has i w) (= (centre i w) (centre i v)))))))

; An end that leaves while the other is still there serves the edge itself. If they leave together, both do.
(push)
(echo "(c) each end: expect sat, unsat")
(assert (and (step i) (edge x y) (leaves i x) (has i y)))
(push) (assert (and small (leaves i y) (distinct (centre i x) (centre i y)))) (check-sat) (pop)
(assert (not (serves i x y)))
(check-sat)
(pop)

; The other blocks show that every edge comes to such a level.
; (served i u v): some level below i serves the edge, one way or the other. At level 0 it is false, so the base case cannot lean on it.
(declare-fun served (Int Node Node) Bool)
(define-fun served-by-none () Bool
  (forall ((u Node) (v Node)) (not (served 0 u v))))
(define-fun served-by-one-more ((i Int)) Bool
  (forall ((u Node) (v Node)) (= (served (+ i 1) u v) (or (served i u v) (serves i u v) (serves i v u)))))

; The invariant: an edge has been served, or both its ends are still in the hierarchy.
(define-fun covered ((i Int)) Bool
  (forall ((u Node) (v Node)) (=> (edge u v) (or (served i u v) (and (has i u) (has i v))))))

(push)
(echo "(c) base case: expect sat, unsat")
(assert (and start served-by-none))
(push) (assert (and small (edge x y))) (check-sat) (pop)
(assert (not (covered 0)))
(check-sat)
(pop)

(push)
(echo "(c) step: expect sat, unsat")
(assert (and (covered i) (step i) (served-by-one-more i)))
(push) (assert (and small (edge x y) (leaves i x) (has i y) (has (+ i 1) y))) (check-sat) (pop)
(assert (not (covered (+ i 1))))
(check-sat)
(pop)

; The last sample is empty, so nobody is left, and every edge has been served.
(push)
(echo "(c) conclusion: expect sat, unsat")
(assert (and (step i) (covered (+ i 1)) (forall ((v Node)) (not (sampled (+ i 1) v)))))
(push) (assert (and small (edge x y) (has i x))) (check-sat) (pop)
(assert (not (=> (edge x y) (served (+ i 1) x y))))
(check-sat)
(pop)
