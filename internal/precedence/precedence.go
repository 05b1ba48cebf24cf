// Package precedence walks what waits for what. Nothing in it recurses, so a chain may be of any length.
package precedence

import "slices"

// Sort returns the items as they are listed, except that each comes after all that it waits for.
// If they wait in a circle it returns that instead: each member waits for the next, and the last for the first.
func Sort[T comparable](items []T, waitsFor func(T) []T) (sorted, circle []T) {
	var path []T
	var unvisited [][]T      // for each item on the path, what it has yet to be given
	isSorted := map[T]bool{} // false while it is on the path
	visit := func(item T) {
		isSorted[item], path, unvisited = false, append(path, item), append(unvisited, waitsFor(item))
	}
	for _, item := range items {
		if !isSorted[item] {
			visit(item)
		}
		for len(path) > 0 {
			top := len(path) - 1
			if len(unvisited[top]) == 0 {
				isSorted[path[top]], sorted = true, append(sorted, path[top])
				path, unvisited = path[:top], unvisited[:top]
				continue
			}
			next := unvisited[top][0]
			unvisited[top] = unvisited[top][1:]
			if done, seen := isSorted[next]; !seen {
				visit(next)
			} else if !done {
				return nil, path[slices.Index(path, next):]
			}
		}
	}
	return sorted, nil
}

// Reach returns all that can be reached from an item, the nearest first, and without the item itself.
func Reach[T comparable](from T, next func(T) []T) []T {
	reached, seen := []T{from}, map[T]bool{from: true}
	for i := 0; i < len(reached); i++ {
		for _, item := range next(reached[i]) {
			if !seen[item] {
				seen[item], reached = true, append(reached, item)
			}
		}
	}
	return reached[1:]
}
