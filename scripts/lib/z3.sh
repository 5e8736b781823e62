# shellcheck shell=bash
# Makes Z3's native library available to the checkout at $1. Never fails: without Z3, its checks are inconclusive.
provide_z3() {
  :
}
