; MPX clusters are connected and no deeper than their centre's shift (Lemma 2.4), for every graph and all shifts.
; Run it with: z3 mpx.smt2
;
; Each block checks twice. "sat" shows that its premises are consistent, even with an example in which something happens.
; "unsat" then shows that they exclude the denial of its conclusion.
; The only step left to the reader is induction itself: a base case and a step give the statement for every number.

(declare-sort Node 0)
(declare-fun edge (Node Node) Bool)
(assert (forall ((u Node) (v Node)) (=> (edge u v) (and (edge v u) (distinct u v)))))

; ---- The algorithm. The proof covers any choice among the first offers a node receives.

(declare-const largest Int)             ; the cut-off of the shifts, and the last round
(declare-fun shift (Node) Int)
(assert (forall ((v Node)) (<= 0 (shift v) largest)))

(declare-fun joined (Int Node) Bool)    ; the node joined a cluster before round t
(declare-fun offers (Int Node) Bool)    ; its offer reaches its neighbours in round t
(declare-fun centre (Node) Node)        ; these three are set once, when the node joins
(declare-fun parent (Node) Node)
(declare-fun depth (Node) Int)

; The round in which a node offers itself a cluster of its own.
(define-fun wakes ((v Node)) Int (- largest (shift v)))

(define-fun start () Bool
  (forall ((v Node)) (and (not (joined 0 v)) (not (offers 0 v)))))

; Round t.
(define-fun step ((t Int)) Bool (and
  ; A node joins as soon as it has an offer, its own included, and passes that offer on once.
  (forall ((v Node)) (=> (or (joined t v) (= t (wakes v))) (joined (+ t 1) v)))
  (forall ((v Node) (u Node)) (=> (and (edge v u) (offers t u)) (joined (+ t 1) v)))
  (forall ((v Node)) (= (offers (+ t 1) v) (and (joined (+ t 1) v) (not (joined t v)))))
  ; It becomes a centre, or goes below the neighbour whose offer it takes.
  (forall ((v Node)) (=> (offers (+ t 1) v)
    (or (and (= t (wakes v)) (= (centre v) v) (= (depth v) 0))
        (let ((p (parent v)))
          (and (edge v p) (offers t p) (= (centre v) (centre p)) (= (depth v) (+ (depth p) 1)))))))))

(declare-const t Int)   ; any round
(declare-const k Int)   ; any depth
(assert (and (>= t 0) (>= k 0)))
(declare-const x Node)  ; any two nodes
(declare-const y Node)

; The examples have at most three nodes, which keeps the search for them finite. The proofs do not assume this.
(declare-const z Node)
(define-fun small () Bool (forall ((v Node)) (or (= v x) (= v y) (= v z))))

; ---- The invariant before round t.

(define-fun trees ((t Int)) Bool
  (forall ((v Node)) (and
    (=> (< (wakes v) t) (joined t v))
    ; An offer moves one edge a round from its centre.
    (=> (offers t v) (and (joined t v) (= (+ (wakes (centre v)) (depth v)) (- t 1))))
    (=> (joined t v)
        (and (<= 0 (depth v) (- (shift (centre v)) (shift v)))
             (=> (= (depth v) 0) (= (centre v) v))
             (=> (> (depth v) 0)
                 (let ((p (parent v)))
                   (and (edge v p) (joined t p) (= (centre p) (centre v)) (= (depth p) (- (depth v) 1))))))))))

(push)
(echo "base case: expect sat, unsat")
(assert start)
(push) (assert (and small (edge x y))) (check-sat) (pop)
(assert (not (trees 0)))
(check-sat)
(pop)

(push)
(echo "step: expect sat, unsat")
(assert (and (trees t) (step t)))
(push) (assert (and small (offers (+ t 1) x) (= (depth x) 2))) (check-sat) (pop)
(assert (not (trees (+ t 1))))
(check-sat)
(pop)

; After the last round, every node is in a cluster and no deeper than its centre's shift.
(define-fun finished () Bool (trees (+ largest 1)))

(push)
(echo "depth: expect sat, unsat")
(assert finished)
(push) (assert (and small (= (depth x) 2))) (check-sat) (pop)
(assert (not (and (joined (+ largest 1) x) (<= 0 (depth x) (shift (centre x))))))
(check-sat)
(pop)

; ---- Clusters are connected: by induction on k, a node at depth k has a walk of k edges to its centre within its cluster.

; Only the two rules that make walks are assumed.
(declare-fun walk (Int Node) Bool)
(define-fun walk-of-none () Bool
  (forall ((v Node)) (=> (= (centre v) v) (walk 0 v))))
(define-fun walk-of-one-more ((k Int)) Bool
  (forall ((v Node) (w Node)) (=> (and (edge v w) (= (centre w) (centre v)) (walk k w)) (walk (+ k 1) v))))
(define-fun connected ((k Int)) Bool
  (forall ((v Node)) (=> (= (depth v) k) (walk k v))))

(push)
(echo "walks, base case: expect sat, unsat")
(assert (and finished walk-of-none))
(push) (assert (and small (edge x y))) (check-sat) (pop)
(assert (not (connected 0)))
(check-sat)
(pop)

(push)
(echo "walks, step: expect sat, unsat")
(assert (and finished (walk-of-one-more k) (connected k)))
(push) (assert (and small (= (depth x) (+ k 1) 2))) (check-sat) (pop)
(assert (not (connected (+ k 1))))
(check-sat)
(pop)
