// Rows as a database driver gives them, and the conversions that an app without Routewright writes by hand.

export const rows = Array.from({ length: 200 }, (_, index) => ({
  id: 4_000_000_000n + BigInt(index),
  teamId: BigInt(1 + (index % 17)),
  name: `User ${index}`,
  email: `user${index}@example.com`,
  role: ["admin", "member", "guest"][index % 3],
  isActive: index % 5 > 0,
  bio: null,
  passwordHash: `$2b$12$${String(index).padStart(53, "x")}`,
  createdAt: new Date(1_600_000_000_123 + index * 400_000_007),
  updatedAt: new Date(1_700_000_000_456 + index * 90_000_011),
}))

export const rowToJson = (row) => ({
  id: Number(row.id),
  teamId: Number(row.teamId),
  name: row.name,
  email: row.email,
  role: row.role,
  isActive: row.isActive,
  bio: row.bio,
  createdAt: row.createdAt.toISOString(),
  updatedAt: row.updatedAt.toISOString(),
})

export const rowFromJson = (json) => ({
  id: BigInt(json.id),
  teamId: BigInt(json.teamId),
  name: json.name,
  email: json.email,
  role: json.role,
  isActive: json.isActive,
  bio: json.bio,
  createdAt: new Date(json.createdAt),
  updatedAt: new Date(json.updatedAt),
})
