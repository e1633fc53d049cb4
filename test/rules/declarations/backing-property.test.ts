import { describe } from 'vitest';
import { backingProperty } from '../../../src/rules/declarations/backing-property.js';
import { ruleTester } from '../tester.js';

describe('backing-property', () => {
  const t = ruleTester(backingProperty);

  t.fixes(
    'a map that others only read',
    `
    class Stock {
        val counts: MutableMap<String, Int> = mutableMapOf()
        fun put(name: String) { counts[name] = 1 }
    }
    fun has(stock: Stock) = "a" in stock.counts`,
    `
    class Stock {
        private val _counts: MutableMap<String, Int> = mutableMapOf()
        val counts: Map<String, Int> get() = _counts
        fun put(name: String) { _counts[name] = 1 }
    }
    fun has(stock: Stock) = "a" in stock.counts`,
  );

  t.ignores(
    'a list that a caller changes or takes away',
    `
    class Cart {
        val items: MutableList<String> = mutableListOf()
        val notes: MutableList<String> = mutableListOf()
        fun put(item: String) { items.add(item); notes.add(item) }
    }
    fun empty(cart: Cart) = cart.items.clear()
    fun notes(cart: Cart) = cart.notes`,
  );
});
