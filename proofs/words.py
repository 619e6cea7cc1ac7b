r"""Words

These are used throughout. Every index counts from $0$.

- A **line** of an $n \times n \times n$ cube is a set of $n$ cells that agree in two coordinates.
  An **SBC**$(n)$ has nonnegative integer entries, and the line sums $0, 1, \dots, 3n^2-1$.
- A **design** PBD$(v, K)$ is a set of $v$ points with a family of subsets, its **blocks**. Their
  sizes lie in $K$, and each pair of points lies in exactly one block. The order $v$ is **good** if
  there is a PBD$(v, \{4,5,6\})$.
- A **transversal design** TD$(k, m)$ has $km$ points, split into $k$ **groups** of $m$ points each.
  Its blocks have one point from each group, and two points from different groups lie in exactly
  one block. Here a group is just a set of points, and not a group in the sense of algebra.
- The graph $K_{n,n,n}$ has three vertices $x_0, x_1, x_2$ for each of $n$ points $x$, and joins
  $x_i$ to $y_j$ when $i \ne j$. Its triangles are the cells of a cube, and its edges are the lines.
- $K_3 \times K_n$ is $K_{n,n,n}$ without the triangles $x_0 x_1 x_2$. The graph $J_n$ keeps just
  one of them, that of its **marked point** $0$.
- A **triangle decomposition** of a graph is a set of triangles that covers each edge once.
- Give the triangles of a graph $G$ nonnegative integer weights. The **sum** of an edge is the total
  weight of the triangles on it. The weights are a **member of** $\Delta_a(G)$ if these sums are
  $a, a+1, \dots, a+|E(G)|-1$. The paper puts the multigraph of the sums in $\Delta_a(G)$ rather
  than the weights; the set is empty in one sense exactly when it is in the other.
- A **gadget** is a graph, its **host**, with a member of $\Delta_0$ and a triangle decomposition.
  The proof needs nine small ones.
- A **site** is a place for a gadget, such as a block. The **placement** says which gadget lies on
  each site, and the **offset** of a site is the sum at which its gadget is made to start.

The paper has some other words.

- An **SBHC**$(n, 1^n)$, or *holey cube*, is a member of $\Delta_0(K_3 \times K_n)$, written as a
  cube whose cells $(i, j, k)$ are empty unless $i$, $j$ and $k$ differ. An SBHC$(n, 1^{n-1})$ is a
  member of $\Delta_0(J_n)$.
- An **SBTS**$(v)$ is a member of $\Delta_0(K_v)$. An **SBC**$_a(n)$ has line sums from $a$ on.
- Its **underlined** elements are our marked points, and the **filled vertices** of $J_n$ are the
  three vertices of one. Its **elements** are our points, often numbered from $1$.
- Its **building blocks** are our gadgets, and their **underlying graphs** our hosts.
- The **multiplicity** of a triangle is our weight, and that of an edge is our sum.
  $\Gamma_a(G)$ holds every way to give the edges the multiplicities $a, a+1, \dots$, whether or not
  triangles add up to them.
- $\widehat{L}$, or *L-hat*, is the cube of zeros and ones of the Latin square $L$, and
  $\mathbb{F}_q$ is our $\mathrm{GF}(q)$.
"""
